package io.antiphon.taskdefinitions;

import io.antiphon.locales.PlatformTexts;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The sentences that the platform itself says when a task starts or ends, in one locale. */
public record TaskPrompts(Locale locale) {
    public String handover(String requester, String provider) {
        return format("handover", Map.of("requester", requester, "provider", provider));
    }

    public String offer(String task, String provider) {
        return format("offer", Map.of("task", task, "provider", provider));
    }

    public String returning(String requester) {
        return format("returning", Map.of("", requester));
    }

    public String declined() {
        return format("declined", Map.of());
    }

    public String start() {
        return format("start", Map.of());
    }

    private String format(String key, Map<String, String> values) {
        return Pattern.compile("\\{(\\w*)}")
                .matcher(PlatformTexts.TASK_PROMPTS.get(key, locale))
                .replaceAll(placeholder -> Matcher.quoteReplacement(values.getOrDefault(placeholder.group(1), "")));
    }
}
