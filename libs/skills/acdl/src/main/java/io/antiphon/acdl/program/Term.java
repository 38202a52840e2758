package io.antiphon.acdl.program;

import io.antiphon.acdl.syntax.Place;
import java.util.List;
import java.util.Map;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.JsonNodeFactory;

/** A value that may not be known until a conversation has come that far. */
public sealed interface Term {

    record Constant(JsonNode value) implements Term {

        public static final Term NOTHING = new Constant(JsonNodeFactory.instance.nullNode());
    }

    /** Text keeps its place, as it may be an utterance or a path. */
    record Text(String value, Place at) implements Term {}

    /** A slot of the event that a step expects. */
    record Heard(int step, String field) implements Term {}

    /** What the user has given for one call. The calls of each action in a sample are counted from 0. */
    record Given(Parameter parameter, int call) implements Term {}

    /** An action's own argument, in its validations. */
    record Argument(String name) implements Term {}

    record Result(String action, int call) implements Term {}

    record Member(Term owner, String name) implements Term {}

    record Items(List<Term> items) implements Term {}

    /** A record.
     *
     * @param type its simple name if it is one of the core library's, and else empty */
    record Fields(String type, Map<String, Term> fields) implements Term {

        public Term get(String name) {
            return fields.getOrDefault(name, Constant.NOTHING);
        }
    }

    record Operation(String function, List<Term> operands) implements Term {}

    record Conditional(Term condition, Term then, Term otherwise) implements Term {}

    /** What a dialog gives, by the sample that the conversation has followed. */
    record Returned(String dialog, List<Term> bySample) implements Term {}

    record Variations(List<Localised<Term>> values) implements Term {}

    /** An action, dialog, event, response or parameter. Only the compiler uses these. */
    record Asset(Object value) implements Term {}

    default List<Term> parts() {
        return switch (this) {
            case Member member -> List.of(member.owner());
            case Items items -> items.items();
            case Fields fields -> List.copyOf(fields.fields().values());
            case Operation operation -> operation.operands();
            case Conditional conditional ->
                List.of(conditional.condition(), conditional.then(), conditional.otherwise());
            case Returned returned -> returned.bySample();
            case Variations variations ->
                variations.values().stream().map(Localised::value).toList();
            default -> List.of();
        };
    }
}
