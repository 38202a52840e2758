package io.antiphon.acdl.check;

import io.antiphon.acdl.syntax.SourcePosition;
import java.util.List;
import java.util.Map;
import tools.jackson.databind.JsonNode;

/** An expression whose names have been resolved and whose types have been checked. */
public sealed interface CheckedExpression {

    SourcePosition at();

    /** Replaces an expression for which an error has been reported. */
    record Invalid(SourcePosition at) implements CheckedExpression {}

    record Constant(SourcePosition at, JsonNode value) implements CheckedExpression {}

    /** A reference to a parameter, or to a name that a sample declares. */
    record Local(SourcePosition at, String name) implements CheckedExpression {}

    record Global(SourcePosition at, AcdlSymbol symbol) implements CheckedExpression {}

    record Member(SourcePosition at, CheckedExpression owner, String name) implements CheckedExpression {}

    record ListLiteral(SourcePosition at, List<CheckedExpression> items) implements CheckedExpression {}

    /**
     * An object literal.
     *
     * @param type the simple name of the type if it belongs to the core library, or else an empty string
     */
    record ObjectLiteral(SourcePosition at, String type, Map<String, CheckedExpression> fields)
            implements CheckedExpression {}

    /**
     * A function call or an operator.
     *
     * @param arguments the arguments by the position of their parameter. Omitted arguments have no entry
     */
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
