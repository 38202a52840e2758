package io.antiphon.messages.dialog;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A skill as its owner sees it. The channels are those that have settings. */
public record SkillSummary(
        String skillId,
        int version,
        List<String> locales,
        @Nullable String endpoint,
        String clientId,
        List<String> channels,
        Instant publishedAt) {}
