package io.antiphon.messages.lists;

import java.util.List;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/**
 * One of Amazon's six list events.
 *
 * @param itemIds empty for an event about the list itself
 */
public record ListEvent(Type type, String listId, List<String> itemIds) {
    /** Each has the name by which a manifest subscribes to it. */
    public enum Type {
        ITEMS_CREATED("ItemsCreated"),
        ITEMS_UPDATED("ItemsUpdated"),
        ITEMS_DELETED("ItemsDeleted"),
        LIST_CREATED("ListCreated"),
        LIST_UPDATED("ListUpdated"),
        LIST_DELETED("ListDeleted");

        private final String word;

        Type(String word) {
            this.word = word;
        }

        public String requestType() {
            return "AlexaHouseholdListEvent." + word;
        }
    }

    public ObjectNode body() {
        ObjectNode body = JsonNodeFactory.instance.objectNode().put("listId", listId);
        if (!itemIds.isEmpty()) {
            itemIds.forEach(body.putArray("listItemIds")::add);
        }
        return body;
    }
}
