package io.antiphon.events.inbox;

import io.antiphon.messages.SkillRef;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * The data that all notifications of one batch share.
 *
 * @param dailyCap how many notifications a user may get in a day, or null if these do not count towards the cap
 * @param decidedAt a real time before the recipients were chosen. A user who has been erased since gets nothing
 */
public record NotificationBatchMetadata(
        SkillRef skill, @Nullable Integer dailyCap, Instant decidedAt) {}
