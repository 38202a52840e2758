package io.antiphon.skillpackage.source;

import static io.antiphon.skillpackage.findings.FindingText.quote;

import java.util.List;
import java.util.Set;

/**
 * The field names that one kind of object may have. Without this check, the content of a misspelled field would be
 * ignored silently.
 */
public record UnknownFieldChecker(List<String> names) {

    private static final Set<String> COMMENT_FIELDS = Set.of("$schema", "comment", "comments", "_comment", "//");

    public static UnknownFieldChecker of(String... names) {
        return new UnknownFieldChecker(List.of(names));
    }

    /** Reports a warning for every unknown field, and returns the object. */
    public SourceNode warnOfUnknown(SourceNode object) {
        return warnOfUnknown(object, true);
    }

    /**
     * Reports an error for every unknown field, and returns the object. Use this for Antiphon's own formats, where an
     * unknown field is always a mistake.
     */
    public SourceNode rejectUnknown(SourceNode object) {
        object.expectObject().fields().forEach((name, field) -> {
            if (!names.contains(name) && !COMMENT_FIELDS.contains(name)) {
                field.error(
                        "The field %s is unknown.".formatted(quote(name)),
                        field.didYouMean(name, names) + "The allowed fields are " + String.join(", ", names) + ".");
            }
        });
        return object;
    }

    /**
     * Reports a warning only for fields that look like a misspelling of a known name, and returns the object. Use this
     * for objects whose other fields only matter to Amazon's skill store.
     */
    public SourceNode warnOfTypos(SourceNode object) {
        return warnOfUnknown(object, false);
    }

    private SourceNode warnOfUnknown(SourceNode object, boolean all) {
        object.expectObject().fields().forEach((name, field) -> {
            if (names.contains(name) || COMMENT_FIELDS.contains(name)) {
                return;
            }
            String question = field.didYouMean(name, names);
            if (!question.isEmpty()) {
                field.warn(
                        "The field %s is unknown and is ignored.".formatted(quote(name)),
                        question + "Correct the field's name.");
            } else if (all) {
                field.warn(
                        "The field %s is not supported here and is ignored.".formatted(quote(name)),
                        "Remove the field, unless another platform needs it.");
            }
        });
        return object;
    }
}
