package io.antiphon.skillpackage.source;

import static io.antiphon.skillpackage.findings.FindingText.quote;

import java.util.List;
import java.util.Set;

/** The fields that one kind of object has. A misspelt one would otherwise drop its content in silence. */
public record KnownFields(List<String> names) {

    private static final Set<String> COMMENT_FIELDS = Set.of("$schema", "comment", "comments", "_comment", "//");

    public static KnownFields of(String... names) {
        return new KnownFields(List.of(names));
    }

    /** Warns of every other field. */
    public SourceNode warnOfUnknown(SourceNode object) {
        return warnOfUnknown(object, true);
    }

    /** For the project's own formats, in which any other field is a mistake. */
    public SourceNode rejectUnknown(SourceNode object) {
        object.expectObject().fields().forEach((name, field) -> {
            if (!names.contains(name) && !COMMENT_FIELDS.contains(name)) {
                field.error(
                        "The field %s is unknown.".formatted(quote(name)),
                        field.didYouMean(name, names) + "Use any of " + String.join(", ", names) + ".");
            }
        });
        return object;
    }

    /** Warns only of near misses, for objects whose other fields concern Amazon's store. */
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
                field.warn("The field %s is unknown and is ignored.".formatted(quote(name)), question + "Correct it.");
            } else if (all) {
                field.warn(
                        "The field %s is not supported here and is ignored.".formatted(quote(name)),
                        "Remove it, or keep it for another platform.");
            }
        });
        return object;
    }
}
