package io.antiphon.proactiveevents;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import tools.jackson.databind.JsonNode;

/**
 * An event's texts in several locales. They replace the strings of the form {@code localizedattribute:KEY} in its
 * payload.
 */
public record LocalizedAttributes(Map<Locale, JsonNode> byLocale) {

    private static final String KEY_PREFIX = "localizedattribute:";

    /** Returns a key that the payload uses but no locale defines. */
    public Optional<String> findMissingKey(JsonNode payload) {
        var missing = new ArrayList<String>();
        JsonStringReplacer.replaceAll(payload, text -> {
            key(text).filter(key -> value(key, Locale.US).isEmpty()).ifPresent(missing::add);
            return text;
        });
        return missing.stream().findFirst();
    }

    /** Returns a copy of the payload with each key replaced by its text in the closest locale that defines it. */
    public JsonNode substitute(JsonNode payload, Locale locale) {
        return JsonStringReplacer.replaceAll(
                payload, text -> key(text).flatMap(key -> value(key, locale)).orElse(text));
    }

    private static Optional<String> key(String text) {
        return text.startsWith(KEY_PREFIX) ? Optional.of(text.substring(KEY_PREFIX.length())) : Optional.empty();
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
