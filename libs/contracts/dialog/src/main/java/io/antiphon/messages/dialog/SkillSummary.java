package io.antiphon.messages.dialog;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The details of a published skill that its owner can see. It lists only the channels that have settings. */
public record SkillSummary(
        String skillId,
        int version,
        List<String> locales,
        @Nullable String endpoint,
        String clientId,
        List<String> channels,
        Instant publishedAt) {}
