package io.antiphon.replies;

import io.antiphon.conversation.Device;
import java.time.ZonedDateTime;
import java.util.Locale;

/**
 * The locale, channel and device that a reply is rendered for.
 *
 * @param now the current time in the user's time zone
 */
public record ReplyRenderingContext(Locale locale, String channel, Device device, ZonedDateTime now) {}
