package io.antiphon.messages.events;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A partner's subscription to facts.
 *
 * @param skillId null for those of all its skills
 * @param disabled whether its receiver has answered 410
 */
public record WebhookView(
        String webhookId,
        String url,
        List<String> kinds,
        @Nullable String skillId,
        boolean disabled) {}
