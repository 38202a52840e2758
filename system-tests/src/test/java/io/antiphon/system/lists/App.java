package io.antiphon.system.lists;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import tools.jackson.databind.JsonNode;

/** An app's copy of a household, kept by the change feed. */
final class App {
    final Map<String, JsonNode> entries = new TreeMap<>();

    private final Member member;
    private String cursor = "";

    App(Member member) {
        this.member = member;
    }

    App pull() {
        JsonNode page;
        do {
            page = member.feed(cursor + "&limit=7").is(200).body();
            page.get("changes")
                    .forEach(entry -> entries.compute(
                            entry.get("id").asString(), (id, old) -> entry.has("deleted") ? null : entry));
            cursor = page.get("cursor").asString();
        } while (page.get("hasMore").asBoolean());
        return this;
    }

    List<JsonNode> all(String type) {
        return entries.values().stream()
                .filter(entry -> entry.get("type").asString().equals(type))
                .toList();
    }

    /** Each list and item in words, with no ids. */
    List<String> contents() {
        return entries.values().stream()
                .map(entry -> entry.has("name")
                        ? entry.get("name").asString() + " "
                                + entry.get("state").asString()
                        : entries.get(entry.get("listId").asString())
                                        .get("name")
                                        .asString() + ": " + entry.get("value").asString() + " "
                                + entry.get("status").asString())
                .sorted()
                .toList();
    }
}
