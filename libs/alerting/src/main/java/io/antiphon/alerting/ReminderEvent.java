package io.antiphon.alerting;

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

    /** Those that a change to an alert causes. A timer causes none. */
    public static List<ReminderEvent> between(@Nullable Alert before, @Nullable Alert after) {
        var types = new ArrayList<Type>();
        if (before instanceof Reminder was && after instanceof Reminder is) {
            if (is.rings().count() > was.rings().count()) {
                types.add(Type.STARTED);
            }
            if (is.version() > was.version() || is.over() != was.over()) {
                types.add(Type.UPDATED);
            }
            if (is.over() != was.over()) {
                types.add(Type.STATUS_CHANGED);
            }
        } else {
            types.add(before == null ? Type.CREATED : Type.DELETED);
        }
        return (after == null ? before : after) instanceof Reminder reminder
                ? types.stream()
                        .map(type -> new ReminderEvent(type, reminder.id(), reminder.status()))
                        .toList()
                : List.of();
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
