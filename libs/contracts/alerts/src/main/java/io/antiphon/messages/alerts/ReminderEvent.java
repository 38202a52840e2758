package io.antiphon.messages.alerts;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** One of the five events that a skill can subscribe to. */
public record ReminderEvent(Type type, String alertToken, String status) {
    public enum Type {
        CREATED("Created"),
        STARTED("Started"),
        UPDATED("Updated"),
        STATUS_CHANGED("StatusChanged"),
        DELETED("Deleted");

        private final String word;

        Type(String word) {
            this.word = word;
        }

        public static Optional<Type> ofRequest(String type) {
            return Stream.of(values())
                    .filter(each -> each.requestType().equals(type))
                    .findFirst();
        }

        public String requestType() {
            return "Reminders.Reminder" + word;
        }

        /** Its name in a manifest. */
        public String subscription() {
            return "REMINDER_" + name();
        }
    }

    /** The fields of the request that tells of it. */
    public ObjectNode fields() {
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
