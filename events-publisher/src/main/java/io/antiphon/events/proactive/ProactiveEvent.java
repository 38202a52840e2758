package io.antiphon.events.proactive;

import io.antiphon.events.inbox.Notice;
import io.antiphon.messages.SkillRef;
import io.antiphon.messages.events.InboxItem;
import java.time.Instant;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.node.ObjectNode;

/**
 * An event that has been accepted. A multicast is stored as this record's JSON, so a new component needs a default.
 *
 * @param schema the skill's own as it was then, if it has one for the event
 * @param names what users know the skill as, by locale
 * @param acceptedAt in real time
 */
record ProactiveEvent(
        SkillRef skill,
        boolean development,
        ObjectNode request,
        @Nullable String schema,
        Map<Locale, String> names,
        Instant expiresAt,
        Instant acceptedAt) {

    EventBody body() {
        return new EventBody(request);
    }

    Notice notice(int dailyCap, Instant decidedAt) {
        return new Notice(
                skill,
                InboxItem.Type.NOTIFICATION,
                body().referenceId(),
                (development ? "test " : "event ") + body().referenceId(),
                body().timestamp(),
                expiresAt,
                development ? null : dailyCap,
                decidedAt);
    }

    /** Null for an event whose schema Amazon does not have. */
    @Nullable
    ObjectNode forAmazon() {
        return body().name().startsWith("AMAZON.") ? request : null;
    }
}
