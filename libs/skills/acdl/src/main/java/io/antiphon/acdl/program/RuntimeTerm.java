package io.antiphon.acdl.program;

import io.antiphon.acdl.syntax.SourcePosition;
import java.util.List;
import java.util.Map;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.JsonNodeFactory;

/** A value that may not be known until a conversation has come that far. */
public sealed interface RuntimeTerm {

    record Constant(JsonNode value) implements RuntimeTerm {

        public static final RuntimeTerm NOTHING = new Constant(JsonNodeFactory.instance.nullNode());
    }

    /** Text keeps its place, as it may be an utterance or a path. */
    record Text(String value, SourcePosition at) implements RuntimeTerm {}

    /** A slot of the event that a step expects. */
    record EventSlot(int step, String field) implements RuntimeTerm {}

    /** What the user has given for one call. The calls of each action in a sample are counted from 0. */
    record UserValue(ActionParameter parameter, int call) implements RuntimeTerm {}

    /** An action's own argument, in its validations. */
    record Argument(String name) implements RuntimeTerm {}

    record Result(String action, int call) implements RuntimeTerm {}

    record Member(RuntimeTerm owner, String name) implements RuntimeTerm {}

    record Items(List<RuntimeTerm> items) implements RuntimeTerm {}

    /** A record.
     *
     * @param type its simple name if it is one of the core library's, and else empty */
    record Fields(String type, Map<String, RuntimeTerm> fields) implements RuntimeTerm {

        public RuntimeTerm get(String name) {
            return fields.getOrDefault(name, Constant.NOTHING);
        }
    }

    record Operation(String function, List<RuntimeTerm> operands) implements RuntimeTerm {}

    record Conditional(RuntimeTerm condition, RuntimeTerm then, RuntimeTerm otherwise) implements RuntimeTerm {}

    /** What a dialog gives, by the sample that the conversation has followed. */
    record Returned(String dialog, List<RuntimeTerm> bySample) implements RuntimeTerm {}

    record Variations(List<Localized<RuntimeTerm>> values) implements RuntimeTerm {}

    /** An action, dialog, event, response or parameter. Only the compiler uses these. */
    record Asset(Object value) implements RuntimeTerm {}

    default List<RuntimeTerm> parts() {
        return switch (this) {
            case Member member -> List.of(member.owner());
            case Items items -> items.items();
            case Fields fields -> List.copyOf(fields.fields().values());
            case Operation operation -> operation.operands();
            case Conditional conditional ->
                List.of(conditional.condition(), conditional.then(), conditional.otherwise());
            case Returned returned -> returned.bySample();
            case Variations variations ->
                variations.values().stream().map(Localized::value).toList();
            default -> List.of();
        };
    }
}
