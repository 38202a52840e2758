package io.antiphon.skillpackage.source;

import io.antiphon.skillpackage.findings.FindingText;
import java.util.List;
import java.util.Map;

/** The value of a {@link SourceNode}. Jackson's own tree forgets the lines that findings need. */
public sealed interface SourceValue {

    /** For messages. */
    default String describe() {
        return switch (this) {
            case ObjectValue objectValue -> "an object";
            case ListValue listValue -> "a list";
            case Text text -> "text";
            case Literal literal -> FindingText.shorten(literal.text(), 20);
            case NullValue nullValue -> "null";
        };
    }

    record ObjectValue(Map<String, SourceNode> byName) implements SourceValue {}

    record ListValue(List<SourceNode> nodes) implements SourceValue {}

    record Text(String text) implements SourceValue {}

    /** A number, true or false, as written. */
    record Literal(String text) implements SourceValue {}

    /** Null, or a field that is not there. */
    record NullValue() implements SourceValue {}
}
