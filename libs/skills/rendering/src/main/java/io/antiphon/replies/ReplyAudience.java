package io.antiphon.replies;

import io.antiphon.conversation.Device;
import java.time.ZonedDateTime;
import java.util.Locale;

/**
 * Who a reply is for.
 *
 * @param now in their time zone
 */
public record ReplyAudience(Locale locale, String channel, Device device, ZonedDateTime now) {}
