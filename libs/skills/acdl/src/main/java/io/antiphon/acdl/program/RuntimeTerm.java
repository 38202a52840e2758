package io.antiphon.acdl.program;

import io.antiphon.acdl.syntax.SourcePosition;
import java.util.List;
import java.util.Map;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.JsonNodeFactory;

/** An expression in a compiled program. Its value may not be known until the conversation reaches it. */
public sealed interface RuntimeTerm {

    record Constant(JsonNode value) implements RuntimeTerm {

        public static final RuntimeTerm NOTHING = new Constant(JsonNodeFactory.instance.nullNode());
    }

    /** A string literal. It keeps its source position for error messages, because it may be an utterance or a path. */
    record Text(String value, SourcePosition at) implements RuntimeTerm {}

    /** A slot of the event that a step expects. */
    record EventSlot(int step, String field) implements RuntimeTerm {}

    /**
     * The value that the user gave for a parameter of one call. The calls of each action in a sample are numbered from
     * 0.
     */
    record UserValue(ActionParameter parameter, int call) implements RuntimeTerm {}

    /** A reference to an action's own argument, within that action's validation rules. */
    record Argument(String name) implements RuntimeTerm {}

    /** The result of one call of an action. */
    record Result(String action, int call) implements RuntimeTerm {}

    record Member(RuntimeTerm owner, String name) implements RuntimeTerm {}

    record Items(List<RuntimeTerm> items) implements RuntimeTerm {}

    /**
     * An object.
     *
     * @param type the simple name of the type if it belongs to the core library, or else an empty string
     */
    record Fields(String type, Map<String, RuntimeTerm> fields) implements RuntimeTerm {

        public RuntimeTerm get(String name) {
            return fields.getOrDefault(name, Constant.NOTHING);
        }
    }

    record Operation(String function, List<RuntimeTerm> operands) implements RuntimeTerm {}

    record Conditional(RuntimeTerm condition, RuntimeTerm then, RuntimeTerm otherwise) implements RuntimeTerm {}

    /** The value that a dialog returns, which depends on the sample that the conversation followed. */
    record Returned(String dialog, List<RuntimeTerm> bySample) implements RuntimeTerm {}

    /** A value that depends on the locale. */
    record Variations(List<Localized<RuntimeTerm>> values) implements RuntimeTerm {}

    /** An action, dialog, event, response or parameter. Only the compiler uses this kind of term. */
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
