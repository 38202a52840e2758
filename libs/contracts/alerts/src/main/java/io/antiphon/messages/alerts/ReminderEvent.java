package io.antiphon.messages.alerts;

import java.util.Optional;
import java.util.stream.Stream;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** One of the five reminder events that a skill can subscribe to. */
public record ReminderEvent(Type type, String alertToken, String status) {
    public enum Type {
        CREATED("Created"),
        STARTED("Started"),
        UPDATED("Updated"),
        STATUS_CHANGED("StatusChanged"),
        DELETED("Deleted");

        private final String requestSuffix;

        Type(String requestSuffix) {
            this.requestSuffix = requestSuffix;
        }

        public static Optional<Type> fromRequestType(String type) {
            return Stream.of(values())
                    .filter(each -> each.requestType().equals(type))
                    .findFirst();
        }

        public String requestType() {
            return "Reminders.Reminder" + requestSuffix;
        }

        /** Returns the event's name in a skill's manifest. */
        public String subscription() {
            return "REMINDER_" + name();
        }
    }

    /** Returns the fields of the request that the skill receives. */
    public ObjectNode requestFields() {
        ObjectNode fields = JsonNodeFactory.instance.objectNode();
        ObjectNode body = fields.putObject("body");
        switch (type) {
            case DELETED -> body.putArray("alertTokens").add(alertToken);
            case CREATED, STARTED -> body.put("alertToken", alertToken);
            case UPDATED, STATUS_CHANGED -> body.put("status", status).put("alertToken", alertToken);
        }
        return fields;
    }
}
