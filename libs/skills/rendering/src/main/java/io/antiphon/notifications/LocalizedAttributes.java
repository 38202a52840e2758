package io.antiphon.notifications;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import tools.jackson.databind.JsonNode;

/** An event's texts in several locales, for the strings of its payload that are {@code localizedattribute:KEY}. */
public record LocalizedAttributes(Map<Locale, JsonNode> byLocale) {

    private static final String KEY_PREFIX = "localizedattribute:";

    /** A key that the payload names and that no locale has. */
    public Optional<String> findMissingKey(JsonNode payload) {
        var missing = new ArrayList<String>();
        JsonStringReplacer.replaceAll(payload, text -> {
            key(text).filter(key -> value(key, Locale.US).isEmpty()).ifPresent(missing::add);
            return text;
        });
        return missing.stream().findFirst();
    }

    /** Each from the closest locale that has it. */
    public JsonNode substitute(JsonNode payload, Locale locale) {
        return JsonStringReplacer.replaceAll(
                payload, text -> key(text).flatMap(key -> value(key, locale)).orElse(text));
    }

    private static Optional<String> key(String text) {
        return Optional.of(text)
                .filter(any -> text.startsWith(KEY_PREFIX))
                .map(any -> text.substring(KEY_PREFIX.length()));
    }

    private Optional<String> value(String key, Locale locale) {
        List<Locale> having = byLocale.entrySet().stream()
                .filter(entry -> entry.getValue().path(key).isString())
                .map(Map.Entry::getKey)
                .toList();
        return having.isEmpty()
                ? Optional.empty()
                : Optional.of(requireNonNull(byLocale.get(LocaleFallback.choose(having, locale)))
                        .path(key)
                        .stringValue());
    }
}
