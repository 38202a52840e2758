package io.antiphon.skillpackage;

import static io.antiphon.skillpackage.Wording.quote;

import java.util.List;
import java.util.Set;

/** The fields that one kind of object has. A misspelt one would otherwise drop its content in silence. */
public record KnownFields(List<String> names) {

    private static final Set<String> NOTES = Set.of("$schema", "comment", "comments", "_comment", "//");

    public static KnownFields of(String... names) {
        return new KnownFields(List.of(names));
    }

    /** Warns of every other field. */
    public Node check(Node object) {
        return check(object, true);
    }

    /** For the project's own formats, in which any other field is a mistake. */
    public Node require(Node object) {
        object.object().fields().forEach((name, field) -> {
            if (!names.contains(name) && !NOTES.contains(name)) {
                field.error(
                        "The field %s is unknown.".formatted(quote(name)),
                        field.didYouMean(name, names) + "Use any of " + String.join(", ", names) + ".");
            }
        });
        return object;
    }

    /** Warns only of near misses, for objects whose other fields concern Amazon's store. */
    public Node checkTypos(Node object) {
        return check(object, false);
    }

    private Node check(Node object, boolean all) {
        object.object().fields().forEach((name, field) -> {
            if (names.contains(name) || NOTES.contains(name)) {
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
