package io.antiphon.alertsapi;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/**
 * The settings of a reminder, as the skill sent them.
 *
 * @param pushed whether Amazon's phone app would show it. The value is only returned to the skill; the reminder rings
 *     either way
 */
public record ReminderDefinition(ReminderTrigger trigger, List<Content> content, boolean pushed) {
    private static final int MAX_TEXT_LENGTH = 2_048;
    private static final int MAX_CONTENT_BYTES = 16 * 1024;

    @JsonInclude(JsonInclude.Include.NON_NULL)
    public record Content(
            String locale, @Nullable String text, @Nullable String ssml) {}

    static ReminderDefinition parse(JsonNode body, AlertCallContext context, AlertLimits limits) {
        List<Content> content = content(body.at("/alertInfo/spokenInfo/content"));
        JsonNode push = body.at("/pushNotification/status");
        if (AlertJsonFields.isPresent(push) && !Set.of("ENABLED", "DISABLED").contains(push.asString(""))) {
            throw invalid("pushNotification.status must be ENABLED or DISABLED.");
        }
        boolean american = content.stream().anyMatch(each -> each.locale().equals(Locale.US.toLanguageTag()));
        return new ReminderDefinition(
                new ReminderTriggerParser(body, context)
                        .parse(american ? limits.shortestInterval() : limits.shortestIntervalElsewhere(), limits),
                content,
                !push.asString("").equals("DISABLED"));
    }

    private static List<Content> content(JsonNode given) {
        if (!given.isArray()
                || given.valueStream()
                        .allMatch(
                                each -> AlertJsonFields.text(each.path("text")).isEmpty())) {
            throw invalid("alertInfo.spokenInfo.content must be an array with a text for at least one locale.");
        }
        if (AlertJsonFields.sizeInBytes(given) > MAX_CONTENT_BYTES) {
            throw invalid("alertInfo.spokenInfo.content can have at most " + MAX_CONTENT_BYTES + " bytes.");
        }
        return given.valueStream()
                .map(each -> {
                    Locale locale = AlertJsonFields.locale(each.path("locale"))
                            .orElseThrow(() ->
                                    invalid("Each of alertInfo.spokenInfo.content needs a locale such as en-US."));
                    if (each.path("text").asString("").length() > MAX_TEXT_LENGTH) {
                        throw invalid("A reminder's text can have at most " + MAX_TEXT_LENGTH + " characters.");
                    }
                    return new Content(
                            locale.toLanguageTag(),
                            AlertJsonFields.text(each.path("text")).orElse(null),
                            AlertJsonFields.text(each.path("ssml")).orElse(null));
                })
                .toList();
    }

    private static AlertApiException invalid(String message) {
        return AlertApiException.invalid("INVALID_ALERT_INFO", message);
    }
}
