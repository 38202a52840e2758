package io.antiphon.acdl.check;

import io.antiphon.acdl.syntax.Place;
import java.util.List;
import java.util.Map;
import tools.jackson.databind.JsonNode;

/** An expression whose names and types have been checked. */
public sealed interface Code {

    Place at();

    /** Stands for one that has had an error. */
    record Faulty(Place at) implements Code {}

    record Constant(Place at, JsonNode value) implements Code {}

    /** A parameter, or a name that a sample has declared. */
    record Local(Place at, String name) implements Code {}

    record Global(Place at, Symbol symbol) implements Code {}

    record Member(Place at, Code owner, String name) implements Code {}

    record Items(Place at, List<Code> items) implements Code {}

    /** A record.
     *
     * @param type its simple name if it is one of the core library's, and else empty */
    record Fields(Place at, String type, Map<String, Code> fields) implements Code {}

    /** A call, or an operator.
     *
     * @param arguments by the position of their parameter. Those that were left out are absent */
    record Call(Place at, Code callee, Map<Integer, Code> arguments, Type result) implements Code {

        public boolean calls(String coreFunction) {
            return callee instanceof Global global
                    && global.symbol().isCore()
                    && global.symbol().simpleName().equals(coreFunction);
        }
    }

    record Conditional(Place at, Code condition, Code then, Code otherwise) implements Code {}

    record Block(Place at, List<Code> statements) implements Code {}

    record Naming(Place at, String name, Code value, List<Call> annotations) implements Code {}
}
