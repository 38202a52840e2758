package io.antiphon.events.proactive;

import io.antiphon.events.inbox.NotificationMetadata;
import io.antiphon.events.inbox.UserNotifier;
import io.antiphon.messages.ServiceException;
import io.antiphon.messages.dialog.NotificationRecipient;
import io.antiphon.messages.gateway.PushToChannel;
import io.antiphon.messaging.PostgresTextCodec;
import io.antiphon.proactiveevents.LocalizedAttributes;
import io.antiphon.proactiveevents.ProactiveEventSchema;
import io.antiphon.proactiveevents.ProactiveEventSchemaLoader;
import io.antiphon.templates.TemplateException;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import tools.jackson.databind.JsonNode;

/**
 * Turns one proactive event into a notification for each recipient. It renders the sentence once for each locale and
 * time zone.
 */
final class ProactiveEventRenderer {

    private final ProactiveEvent event;
    private final ProactiveEventSchema schema;
    private final LocalizedAttributes attributes;
    private final NotificationMetadata metadata;
    private final Instant now;
    private final int maxLength;
    private final Map<List<Object>, String> sentences = new HashMap<>();

    ProactiveEventRenderer(ProactiveEvent event, Instant now, int maxLength) {
        ProactiveEventBody body = event.body();
        this.event = event;
        this.schema = ProactiveEventSchemaLoader.find(body.name(), event.schema())
                .orElseThrow(() -> ServiceException.invalid("event.name is not one of Amazon's eight schemas."));
        this.attributes = body.localizedAttributes();
        this.metadata = event.metadata(now);
        this.now = now;
        this.maxLength = maxLength;
    }

    /** Rejects an event that does not match its schema, or that cannot be rendered in one of the skill's locales. */
    void validate() {
        JsonNode payload = event.body().payload();
        schema.findPayloadError(payload).ifPresent(problem -> {
            throw ServiceException.invalid(problem);
        });
        attributes.findMissingKey(payload).ifPresent(key -> {
            throw ServiceException.invalid(
                    "localizedAttributes has no '%s', which event.payload names.".formatted(key));
        });
        try {
            event.names().byLocale().keySet().forEach(locale -> sentence(locale, ZoneOffset.UTC));
        } catch (TemplateException e) {
            throw ServiceException.invalid("event.payload cannot be turned into a sentence: " + e.getMessage());
        }
    }

    /**
     * Builds the recipient's notification. Amazon keeps the consent of its own users, so the Alexa channel gets the
     * event even if we have no consent.
     *
     * @param throughAmazon false if Amazon gets one multicast for all its users instead
     */
    UserNotifier.UserNotification renderFor(NotificationRecipient recipient, boolean throughAmazon) {
        List<String> channels = recipient.channels().stream()
                .filter(channel -> channel.equals(PushToChannel.ALEXA)
                        ? throughAmazon && event.requestForAmazon() != null
                        : recipient.consented())
                .toList();
        String text = recipient.consented()
                ? sentences.computeIfAbsent(
                        List.of(recipient.locale(), recipient.timeZone()), key -> sentenceOrPlain(recipient))
                : null;
        return new UserNotifier.UserNotification(
                recipient.userId(),
                metadata,
                new PushToChannel.Content(
                        text,
                        schema.localeFor(recipient.locale()),
                        channels.contains(PushToChannel.ALEXA) ? event.requestForAmazon() : null,
                        event.development()),
                channels);
    }

    /** Falls back to a generic sentence, because the skill may have gained a locale since the event was validated. */
    private String sentenceOrPlain(NotificationRecipient recipient) {
        try {
            return sentence(recipient.locale(), recipient.timeZone());
        } catch (TemplateException e) {
            return ProactiveEventSchemaLoader.genericSchema()
                    .renderSentence(
                            event.request().objectNode(),
                            event.names().in(recipient.locale()),
                            recipient.locale(),
                            now.atZone(recipient.timeZone()));
        }
    }

    private String sentence(Locale wanted, ZoneId zone) {
        Locale locale = schema.localeFor(wanted);
        String sentence = PostgresTextCodec.text(schema.renderSentence(
                attributes.substitute(event.body().payload(), wanted),
                event.names().in(wanted),
                locale,
                now.atZone(zone)));
        if (sentence.length() > maxLength) {
            throw new TemplateException(
                    "The sentence has %d characters, and the limit is %d (antiphon.events.max-sentence)."
                            .formatted(sentence.length(), maxLength));
        }
        return sentence;
    }
}
