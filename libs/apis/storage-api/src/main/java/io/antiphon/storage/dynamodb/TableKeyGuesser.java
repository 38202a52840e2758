package io.antiphon.storage.dynamodb;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.node.ObjectNode;

/** Guesses an item's key from the names of its attributes. In each list of patterns, the most likely comes first. */
final class TableKeyGuesser {

    private static final String SORT_NAMES = "(?i)sk|(sort|range)[_-]?key";
    private static final String ID_NAMES = ".*(Id|ID|[_-]id)";
    private static final List<Pattern> PARTITION = patterns(
            "(?i)pk|(partition|hash|primary)[_-]?key",
            "(?i)id",
            "(?i)(alexa)?[_-]?user[_-]?id|uid",
            ID_NAMES,
            "(?i)key|user|player|email",
            "(?i)(user|player|nick)?[_-]?name");
    private static final List<Pattern> SORT = patterns(SORT_NAMES);

    /** A skill that queries a table is likely to keep several items in a partition. */
    private static final List<Pattern> SORT_OF_QUERIED =
            patterns(SORT_NAMES, "(?i)time[_-]?stamp|ts|created([_-]?(at|on))?|date|time|date[_-]?time", ID_NAMES);

    private TableKeyGuesser() {}

    /** Returns the partition key and any sort key, or an empty list if no attribute looks like a key. */
    static List<String> guess(ObjectNode item, @Nullable String knownPartition) {
        List<String> scalars = item.propertyStream()
                .filter(field -> TableKey.isValidKeyValue(field.getValue(), TableKey.MAX_SORT_BYTES))
                .map(field -> field.getKey())
                .sorted()
                .toList();
        String partition = knownPartition != null
                ? knownPartition
                : first(PARTITION, scalars).orElse(null);
        if (partition == null) {
            return List.of();
        }
        List<String> others =
                scalars.stream().filter(name -> !name.equals(partition)).toList();
        return first(knownPartition == null ? SORT : SORT_OF_QUERIED, others)
                .map(sort -> List.of(partition, sort))
                .orElse(List.of(partition));
    }

    /** Returns the key attribute that is most likely the partition key. */
    static String partitionAmong(List<String> names) {
        return first(PARTITION, names).orElse(names.getFirst());
    }

    private static Optional<String> first(List<Pattern> patterns, List<String> names) {
        return patterns.stream()
                .flatMap(pattern -> names.stream().filter(pattern.asMatchPredicate()))
                .findFirst();
    }

    private static List<Pattern> patterns(String... patterns) {
        return Stream.of(patterns).map(Pattern::compile).toList();
    }
}
