package io.antiphon.events.inbox;

import io.antiphon.messages.SkillRef;
import io.antiphon.messages.events.InboxItem;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * Something to tell users, less its words.
 *
 * @param key an item with the same key gives way to a later version, and keeps an equal or earlier one out
 * @param dailyCap null if it does not count against one
 * @param decidedAt the real time before which its recipients were chosen. Nobody who has been erased since gets it
 */
public record Notice(
        SkillRef skill,
        InboxItem.Type type,
        String sourceId,
        String key,
        Instant version,
        Instant expiresAt,
        @Nullable Integer dailyCap,
        Instant decidedAt) {}
