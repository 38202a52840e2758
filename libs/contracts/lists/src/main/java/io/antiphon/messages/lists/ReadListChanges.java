package io.antiphon.messages.lists;

import io.antiphon.messages.HouseholdRef;
import io.antiphon.messages.Message;
import io.antiphon.messages.Query;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.node.ObjectNode;

/** Returns a page of a household's change feed. Without a cursor, the feed starts with all lists and items. */
@Message(owner = "lists", name = "ReadChanges")
public record ReadListChanges(
        HouseholdRef household, @Nullable String cursor, int limit) implements Query<ReadListChanges.Feed> {
    public record Feed(List<ObjectNode> changes, String cursor, boolean hasMore) {}

    @Override
    public String key() {
        return household.key();
    }
}
