package io.antiphon.events.proactive;

import io.antiphon.events.inbox.NotificationBatchMetadata;
import io.antiphon.events.inbox.NotificationMetadata;
import io.antiphon.messages.SkillRef;
import io.antiphon.messages.dialog.SkillDisplayNames;
import io.antiphon.messages.events.InboxItem;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.node.ObjectNode;

/**
 * A proactive event that has been accepted. A multicast is stored as this record's JSON, so a new component needs a
 * default.
 *
 * @param schema the skill's own schema for the event at that time, if it has one
 * @param acceptedAt in real time
 */
record ProactiveEvent(
        SkillRef skill,
        boolean development,
        ObjectNode request,
        @Nullable String schema,
        SkillDisplayNames names,
        Instant expiresAt,
        Instant acceptedAt) {

    ProactiveEventBody body() {
        return new ProactiveEventBody(request);
    }

    NotificationMetadata metadata(Instant now) {
        return new NotificationMetadata(
                InboxItem.Type.NOTIFICATION,
                body().referenceId(),
                (development ? "test " : "event ") + body().referenceId(),
                body().timestamp(),
                now,
                expiresAt);
    }

    NotificationBatchMetadata batch(int dailyCap, Instant decidedAt) {
        return new NotificationBatchMetadata(skill, development ? null : dailyCap, decidedAt);
    }

    /** Returns the request to forward to Amazon, or null if the event does not use one of Amazon's schemas. */
    @Nullable
    ObjectNode requestForAmazon() {
        return body().name().startsWith("AMAZON.") ? request : null;
    }
}
