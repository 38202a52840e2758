package io.antiphon.events.webhook;

import io.antiphon.messages.EncryptedText;
import io.antiphon.messages.events.WebhookDetails;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.IdClass;
import jakarta.persistence.Table;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A partner's webhook: its URL, the events that it receives, and the secrets that sign them. */
@Entity
@Table(name = "webhooks")
@IdClass(WebhookSubscription.Key.class)
class WebhookSubscription {

    /** How long the previous secret still signs calls after a rotation. */
    private static final Duration SECRET_OVERLAP = Duration.ofHours(24);

    @Id
    @SuppressWarnings("UnusedVariable") // JPA reads it.
    private String partnerId;

    @Id
    @Column(name = "id")
    private String webhookId;

    private String url = "";
    private List<String> kinds = List.of();

    /** Null if the webhook receives the events of all the partner's skills. */
    private @Nullable String skillId;

    private boolean disabled;

    // Both secrets are encrypted.
    private String secret;
    private @Nullable String previousSecret;

    /** In real time. */
    private @Nullable Instant previousSecretUntil;

    record Key(String partnerId, String webhookId) {}

    @SuppressWarnings("NullAway.Init") // For JPA, which sets the fields.
    protected WebhookSubscription() {}

    WebhookSubscription(String partnerId, String webhookId, EncryptedText secret) {
        this.partnerId = partnerId;
        this.webhookId = webhookId;
        this.secret = secret.text();
    }

    /** Replaces the settings, and enables the webhook if it was disabled. */
    void configure(WebhookDetails settings) {
        this.url = settings.url();
        this.kinds = List.copyOf(settings.kinds());
        this.skillId = settings.skillId();
        this.disabled = false;
    }

    void rotateSecret(EncryptedText newSecret, Instant now) {
        this.previousSecret = secret;
        this.previousSecretUntil = now.plus(SECRET_OVERLAP);
        this.secret = newSecret.text();
    }

    /** Returns the current secret and, shortly after a rotation, also the previous secret. */
    List<EncryptedText> signingSecrets(Instant now) {
        if (previousSecret != null && previousSecretUntil != null && previousSecretUntil.isAfter(now)) {
            return List.of(new EncryptedText(secret), new EncryptedText(previousSecret));
        }
        return List.of(new EncryptedText(secret));
    }

    /** Returns whether the webhook receives an event of this type that concerns the given skills. */
    boolean receives(WebhookEventType type, Set<String> skillIds) {
        return !disabled
                && (skillId == null || skillIds.contains(skillId))
                && kinds.stream().anyMatch(type::matches);
    }

    String webhookId() {
        return webhookId;
    }

    String url() {
        return url;
    }

    boolean isDisabled() {
        return disabled;
    }

    WebhookDetails toView() {
        return new WebhookDetails(webhookId, url, List.copyOf(kinds), skillId, disabled);
    }
}
