package io.antiphon.dialog.state;

import java.time.Duration;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;

/**
 * The settings for how long a conversation stays open.
 *
 * @param idle how long a conversation waits for the user's next turn
 * @param linger how long it stays open on a device with a screen, after a reply that expects no answer
 */
@ConfigurationProperties("antiphon.conversations")
public record ConversationProperties(
        @DefaultValue("30m") Duration idle,
        @DefaultValue("30s") Duration linger) {}
