package io.antiphon.system.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SortedSet;
import java.util.TreeSet;
import tools.jackson.databind.JsonNode;

/** Compares JSON from a release with today's JSON, which may have more fields and may leave out nulls. */
final class JsonValues {
    private JsonValues() {}

    static void assertNothingLost(JsonNode released, JsonNode current) {
        SortedSet<String> lost = valuesOf(released);
        lost.removeAll(valuesOf(current));
        assertThat(lost)
                .as("Values of the release that are missing from %s", current)
                .isEmpty();
    }

    /** Returns a line {@code path=value} for each value. Paths have no array indexes, because sets have no order. */
    static SortedSet<String> valuesOf(JsonNode json) {
        SortedSet<String> values = new TreeSet<>();
        collect("", json, values);
        return values;
    }

    private static void collect(String path, JsonNode json, SortedSet<String> values) {
        if (json.isArray()) {
            values.add(path + "=[]");
            json.forEach(element -> collect(path + "[]", element, values));
        } else if (json.isObject()) {
            values.add(path + "={}");
            json.forEachEntry((name, value) -> collect(path + "." + name, value, values));
        } else if (!json.isNull()) {
            values.add(path + "=" + json);
        }
    }
}
