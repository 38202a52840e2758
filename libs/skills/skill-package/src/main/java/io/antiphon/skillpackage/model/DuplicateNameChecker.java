package io.antiphon.skillpackage.model;

import static io.antiphon.skillpackage.findings.FindingText.quote;

import io.antiphon.skillpackage.source.SourceNode;
import java.util.HashMap;
import java.util.Map;

/** Reports a name that is declared twice in one list, such as the intents of a model. */
final class DuplicateNameChecker {

    private final String kind;
    private final Map<String, Integer> lines = new HashMap<>();

    DuplicateNameChecker(String kind) {
        this.kind = kind;
    }

    /** Records the name. If the name was declared before, reports an error and returns false. */
    boolean add(String name, SourceNode where) {
        Integer first = lines.putIfAbsent(name, where.line());
        if (first != null) {
            where.error(
                    "The %s %s is a duplicate of the one on line %s.".formatted(kind, quote(name), first),
                    "Merge the two declarations, or rename one of them.");
        }
        return first == null;
    }
}
