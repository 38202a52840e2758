package io.antiphon.cli.testing;

import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import tools.jackson.databind.JsonNode;

/**
 * One condition that must hold after a step of a conversation test.
 *
 * @param source the JSON document that contains the actual values
 * @param actual extracts the actual values from that document
 * @param wanted the expected values, as the report shows them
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

        /** The user's data export. The effects of a step may take a moment to appear there. */
        USER,

        /** The items in the user's inbox that no earlier step has matched. */
        INBOX
    }

    /** Expects at least one value to match one of the patterns. With no patterns, expects no value. */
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

    /** Expects exactly one value for each pattern, in any order. */
    static StepExpectation exactly(
            int line, String what, Source source, List<String> patterns, Function<JsonNode, List<String>> actual) {
        return new StepExpectation(
                line, what, source, actual, values -> WildcardMatcher.matchOneToOne(patterns, values), patterns);
    }
}
