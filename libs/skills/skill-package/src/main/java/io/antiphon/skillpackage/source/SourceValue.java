package io.antiphon.skillpackage.source;

import io.antiphon.skillpackage.findings.FindingText;
import java.util.List;
import java.util.Map;

/**
 * The value of a {@link SourceNode}. It replaces Jackson's tree model, which does not keep the line numbers that
 * findings need.
 */
public sealed interface SourceValue {

    /** Describes the value for an error message, as in "a list". */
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

    /** A number or a boolean, exactly as it was written. */
    record Literal(String text) implements SourceValue {}

    /** A null value, or a field that is missing. */
    record NullValue() implements SourceValue {}
}
