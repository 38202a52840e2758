package io.antiphon.skillpackage;

import java.util.List;
import java.util.Map;

/** The value of a {@link Node}. Jackson's own tree forgets the lines that findings need. */
public sealed interface Json {

    /** For messages. */
    default String describe() {
        return switch (this) {
            case Fields fields -> "an object";
            case Items items -> "a list";
            case Text text -> "text";
            case Literal literal -> Wording.shorten(literal.text(), 20);
            case Nothing nothing -> "null";
        };
    }

    record Fields(Map<String, Node> byName) implements Json {}

    record Items(List<Node> nodes) implements Json {}

    record Text(String text) implements Json {}

    /** A number, true or false, as written. */
    record Literal(String text) implements Json {}

    /** Null, or a field that is not there. */
    record Nothing() implements Json {}
}
