package io.antiphon.lists;

import static io.antiphon.lists.ListsClient.SERVICE;

import io.antiphon.messages.lists.ReadListChanges;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import tools.jackson.databind.JsonNode;

/** An app's copy of a household's lists, which it keeps up to date through the change feed. */
final class SyncingApp {
    final Map<String, JsonNode> entries = new TreeMap<>();

    private final ListsClient household;
    private String cursor = "";

    SyncingApp(ListsClient household) {
        this.household = household;
    }

    SyncingApp pull() {
        ReadListChanges.Feed page;
        do {
            page = SERVICE.send(new ReadListChanges(household.ref, cursor, 7));
            page.changes()
                    .forEach(entry -> entries.compute(
                            entry.get("id").asString(), (id, old) -> entry.has("deleted") ? null : entry));
            cursor = page.cursor();
        } while (page.hasMore());
        return this;
    }

    List<JsonNode> all(String type) {
        return entries.values().stream()
                .filter(entry -> entry.get("type").asString().equals(type))
                .toList();
    }

    /** Describes each list and item in words, without ids, so that two households can be compared. */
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
