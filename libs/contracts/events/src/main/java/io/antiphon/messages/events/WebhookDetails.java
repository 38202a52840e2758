package io.antiphon.messages.events;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A partner's webhook, without its secret.
 *
 * @param kinds the event types that it subscribes to
 * @param skillId null to receive the events of all the partner's skills
 * @param disabled whether its receiver has responded with the status 410
 */
public record WebhookDetails(
        String webhookId,
        String url,
        List<String> kinds,
        @Nullable String skillId,
        boolean disabled) {}
