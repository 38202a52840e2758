package io.antiphon.acdl.check;

import io.antiphon.acdl.syntax.SourcePosition;
import java.util.List;
import java.util.Map;
import tools.jackson.databind.JsonNode;

/** An expression whose names and types have been checked. */
public sealed interface CheckedExpression {

    SourcePosition at();

    /** Stands for one that has had an error. */
    record Invalid(SourcePosition at) implements CheckedExpression {}

    record Constant(SourcePosition at, JsonNode value) implements CheckedExpression {}

    /** A parameter, or a name that a sample has declared. */
    record Local(SourcePosition at, String name) implements CheckedExpression {}

    record Global(SourcePosition at, AcdlSymbol symbol) implements CheckedExpression {}

    record Member(SourcePosition at, CheckedExpression owner, String name) implements CheckedExpression {}

    record Items(SourcePosition at, List<CheckedExpression> items) implements CheckedExpression {}

    /** A record.
     *
     * @param type its simple name if it is one of the core library's, and else empty */
    record Fields(SourcePosition at, String type, Map<String, CheckedExpression> fields) implements CheckedExpression {}

    /** A call, or an operator.
     *
     * @param arguments by the position of their parameter. Those that were left out are absent */
    record Call(SourcePosition at, CheckedExpression callee, Map<Integer, CheckedExpression> arguments, AcdlType result)
            implements CheckedExpression {

        public boolean calls(String coreFunction) {
            return callee instanceof Global global
                    && global.symbol().isCore()
                    && global.symbol().simpleName().equals(coreFunction);
        }
    }

    record Conditional(
            SourcePosition at, CheckedExpression condition, CheckedExpression then, CheckedExpression otherwise)
            implements CheckedExpression {}

    record Block(SourcePosition at, List<CheckedExpression> statements) implements CheckedExpression {}

    record Assignment(SourcePosition at, String name, CheckedExpression value, List<Call> annotations)
            implements CheckedExpression {}
}
