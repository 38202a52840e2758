package io.antiphon.messages.dialog;

import java.time.ZoneId;
import java.util.List;
import java.util.Locale;

/**
 * A user, as far as that matters for reaching them.
 *
 * @param consented whether they let the skill send them notifications
 * @param locale their own, else that of their last turn, else the skill's default
 * @param channels those that can write to them
 */
public record NotificationRecipient(
        String userId, boolean consented, boolean tester, Locale locale, ZoneId timeZone, List<String> channels) {}
