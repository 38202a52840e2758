package io.antiphon.tasking;

import io.antiphon.conversation.OwnWords;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What the platform says around a task. */
public record TaskWords(Locale locale) {
    public String handover(String requester, String provider) {
        return filled("handover", Map.of("requester", requester, "provider", provider));
    }

    public String offer(String task, String provider) {
        return filled("offer", Map.of("task", task, "provider", provider));
    }

    public String returning(String requester) {
        return filled("returning", Map.of("", requester));
    }

    public String declined() {
        return filled("declined", Map.of());
    }

    public String start() {
        return filled("start", Map.of());
    }

    private String filled(String key, Map<String, String> values) {
        return Pattern.compile("\\{(\\w*)}")
                .matcher(OwnWords.of("io.antiphon.tasking.words", locale).getString(key))
                .replaceAll(place -> Matcher.quoteReplacement(values.getOrDefault(place.group(1), "")));
    }
}
