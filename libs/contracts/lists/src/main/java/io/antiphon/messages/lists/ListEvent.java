package io.antiphon.messages.lists;

import java.util.List;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/**
 * One of the six list events that a skill can subscribe to.
 *
 * @param itemIds empty for an event about the list itself
 */
public record ListEvent(Type type, String listId, List<String> itemIds) {
    /** Each constant has the name that a skill's manifest uses to subscribe to it. */
    public enum Type {
        ITEMS_CREATED("ItemsCreated"),
        ITEMS_UPDATED("ItemsUpdated"),
        ITEMS_DELETED("ItemsDeleted"),
        LIST_CREATED("ListCreated"),
        LIST_UPDATED("ListUpdated"),
        LIST_DELETED("ListDeleted");

        private final String requestSuffix;

        Type(String requestSuffix) {
            this.requestSuffix = requestSuffix;
        }

        public String requestType() {
            return "AlexaHouseholdListEvent." + requestSuffix;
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
