package io.antiphon.cli.testing;

import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import tools.jackson.databind.JsonNode;

/**
 * One thing that must hold after a step.
 *
 * @param source what it is read from
 * @param actual reads it there
 * @param wanted as the report shows it
 */
record StepExpectation(
        int line,
        String what,
        Source source,
        Function<JsonNode, List<String>> actual,
        Predicate<List<String>> holds,
        List<String> wanted) {

    enum Source {
        REPLY,

        /** The user's export. It may take a moment to show what a step has caused. */
        USER,

        /** The items of their inbox that no earlier step has expected. */
        INBOX
    }

    /** Any of the values fits any of the patterns. With no pattern there must be no value. */
    static StepExpectation anyOf(
            int line, String what, Source source, List<String> patterns, Function<JsonNode, List<String>> actual) {
        return new StepExpectation(
                line,
                what,
                source,
                actual,
                values -> patterns.isEmpty()
                        ? values.isEmpty()
                        : patterns.stream()
                                .anyMatch(pattern ->
                                        values.stream().anyMatch(value -> WildcardMatcher.matches(pattern, value))),
                patterns);
    }

    /** There is a value for each pattern and no other, in any order. */
    static StepExpectation exactly(
            int line, String what, Source source, List<String> patterns, Function<JsonNode, List<String>> actual) {
        return new StepExpectation(
                line, what, source, actual, values -> WildcardMatcher.matchOneToOne(patterns, values), patterns);
    }
}
