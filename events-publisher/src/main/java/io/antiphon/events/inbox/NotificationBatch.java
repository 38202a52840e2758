package io.antiphon.events.inbox;

import io.antiphon.messages.SkillRef;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * What some notices have in common.
 *
 * @param dailyCap null if they do not count against one
 * @param decidedAt the real time before which their recipients were chosen. Nobody who has been erased since gets one
 */
public record NotificationBatch(SkillRef skill, @Nullable Integer dailyCap, Instant decidedAt) {}
