package io.antiphon.events.proactive;

import io.antiphon.events.inbox.Mailing;
import io.antiphon.events.inbox.Notice;
import io.antiphon.messages.SkillRef;
import io.antiphon.messages.dialog.SkillNames;
import io.antiphon.messages.events.InboxItem;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.node.ObjectNode;

/**
 * An event that has been accepted. A multicast is stored as this record's JSON, so a new component needs a default.
 *
 * @param schema the skill's own as it was then, if it has one for the event
 * @param acceptedAt in real time
 */
record ProactiveEvent(
        SkillRef skill,
        boolean development,
        ObjectNode request,
        @Nullable String schema,
        SkillNames names,
        Instant expiresAt,
        Instant acceptedAt) {

    EventBody body() {
        return new EventBody(request);
    }

    Notice notice(Instant now) {
        return new Notice(
                InboxItem.Type.NOTIFICATION,
                body().referenceId(),
                (development ? "test " : "event ") + body().referenceId(),
                body().timestamp(),
                now,
                expiresAt);
    }

    Mailing mailing(int dailyCap, Instant decidedAt) {
        return new Mailing(skill, development ? null : dailyCap, decidedAt);
    }

    /** Null for an event whose schema Amazon does not have. */
    @Nullable
    ObjectNode forAmazon() {
        return body().name().startsWith("AMAZON.") ? request : null;
    }
}
