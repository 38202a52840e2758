package io.antiphon.skillpackage.model;

import static io.antiphon.skillpackage.findings.FindingText.quote;

import io.antiphon.skillpackage.source.SourceNode;
import java.util.HashMap;
import java.util.Map;

/** The names declared so far in one list, each of which may be declared once. */
final class DuplicateNameChecker {

    private final String kind;
    private final Map<String, Integer> lines = new HashMap<>();

    DuplicateNameChecker(String kind) {
        this.kind = kind;
    }

    /** False, with an error, for a repeat. */
    boolean add(String name, SourceNode where) {
        Integer first = lines.putIfAbsent(name, where.line());
        if (first != null) {
            where.error(
                    "The %s %s is a duplicate of the one on line %s.".formatted(kind, quote(name), first),
                    "Merge the two, or rename one.");
        }
        return first == null;
    }
}
