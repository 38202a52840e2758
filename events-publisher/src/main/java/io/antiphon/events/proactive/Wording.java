package io.antiphon.events.proactive;

import io.antiphon.events.inbox.Notice;
import io.antiphon.events.inbox.Notifier;
import io.antiphon.messages.dialog.Recipient;
import io.antiphon.messages.gateway.Push;
import io.antiphon.messaging.Columns;
import io.antiphon.messages.Refusal;
import io.antiphon.notifications.EventSchema;
import io.antiphon.notifications.EventSchemas;
import io.antiphon.notifications.LocalizedAttributes;
import io.antiphon.templates.TemplateException;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import tools.jackson.databind.JsonNode;

/** Puts one event into words for its recipients, once for each locale and time zone among them. */
final class Wording {

    private final ProactiveEvent event;
    private final EventSchema schema;
    private final LocalizedAttributes attributes;
    private final Notice notice;
    private final Instant now;
    private final int longest;
    private final Map<List<Object>, String> sentences = new HashMap<>();

    Wording(ProactiveEvent event, Instant now, int longest) {
        EventBody body = event.body();
        this.event = event;
        this.schema = EventSchemas.find(body.name(), event.schema())
                .orElseThrow(() -> Refusal.invalid("event.name is none of Amazon's eight schemas."));
        this.attributes = body.attributes();
        this.notice = event.notice(now);
        this.now = now;
        this.longest = longest;
    }

    /** Refuses an event that does not fit its schema, or that cannot be put into words in one of the skill's locales. */
    void check() {
        JsonNode payload = event.body().payload();
        schema.fault(payload).ifPresent(fault -> {
            throw Refusal.invalid(fault);
        });
        attributes.missingFrom(payload).ifPresent(key -> {
            throw Refusal.invalid("localizedAttributes has no '%s', which event.payload names.".formatted(key));
        });
        try {
            event.names().byLocale().keySet().forEach(locale -> sentence(locale, ZoneOffset.UTC));
        } catch (TemplateException e) {
            throw Refusal.invalid("event.payload cannot be put into words: " + e.getMessage());
        }
    }

    /**
     * Amazon holds the consent of its own users, so it gets the event for them whatever we know.
     *
     * @param throughAmazon false if it gets one event for all of them instead
     */
    Notifier.Copy copyFor(Recipient recipient, boolean throughAmazon) {
        List<String> channels = recipient.channels().stream()
                .filter(channel ->
                        channel.equals(Push.ALEXA) ? throughAmazon && event.forAmazon() != null : recipient.consented())
                .toList();
        String text = recipient.consented()
                ? sentences.computeIfAbsent(
                        List.of(recipient.locale(), recipient.timeZone()), key -> sentenceOrPlain(recipient))
                : null;
        return new Notifier.Copy(
                recipient.userId(),
                notice,
                new Push.Content(
                        text,
                        schema.localeFor(recipient.locale()),
                        channels.contains(Push.ALEXA) ? event.forAmazon() : null,
                        event.development()),
                channels);
    }

    /** The skill may have gained a locale since the event was checked. */
    private String sentenceOrPlain(Recipient recipient) {
        try {
            return sentence(recipient.locale(), recipient.timeZone());
        } catch (TemplateException e) {
            return EventSchemas.plain()
                    .sentence(
                            event.request().objectNode(),
                            event.names().in(recipient.locale()),
                            recipient.locale(),
                            now.atZone(recipient.timeZone()));
        }
    }

    private String sentence(Locale wanted, ZoneId zone) {
        Locale locale = schema.localeFor(wanted);
        String sentence = Columns.text(schema.sentence(
                attributes.putInto(event.body().payload(), wanted),
                event.names().in(wanted),
                locale,
                now.atZone(zone)));
        if (sentence.length() > longest) {
            throw new TemplateException(
                    "The sentence has %d characters, and the limit is %d (antiphon.events.max-sentence)."
                            .formatted(sentence.length(), longest));
        }
        return sentence;
    }
}
