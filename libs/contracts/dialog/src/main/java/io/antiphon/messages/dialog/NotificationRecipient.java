package io.antiphon.messages.dialog;

import java.time.ZoneId;
import java.util.List;
import java.util.Locale;

/**
 * The details of a user that are needed to send the user a notification.
 *
 * @param consented whether the user allows the skill to send notifications
 * @param locale the user's own locale, or else that of the user's last turn, or else the skill's default
 * @param channels the channels that can send messages to the user
 */
public record NotificationRecipient(
        String userId, boolean consented, boolean tester, Locale locale, ZoneId timeZone, List<String> channels) {}
