package io.antiphon.builtintypes;

import java.time.ZonedDateTime;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;

/** Finds the value of one span of a text. Braces mark the span. Without braces, the span is the whole text. */
record Probe(String locale, BuiltInType type, String marked) {

    /** A Wednesday in week 24. */
    static final ZonedDateTime NOW = ZonedDateTime.parse("2026-06-10T14:20:00-04:00[America/New_York]");

    String answer() {
        return answerAt(NOW);
    }

    /** Returns the value, with "(doubtful)" after it where that applies, or "nothing". */
    String answerAt(ZonedDateTime now) {
        String text = marked.replaceAll("[{}]", "");
        int start = Math.max(0, marked.indexOf('{'));
        int end = marked.contains("}") ? marked.indexOf('}') - 1 : text.length();
        String found = BuiltInValueFinder.of(Locale.forLanguageTag(locale)).find(text, Set.of(type), now).stream()
                .filter(mention -> mention.start() == start && mention.end() == end)
                .map(mention -> mention.value() + (mention.doubtful() ? " (doubtful)" : ""))
                .collect(Collectors.joining(" and "));
        return found.isEmpty() ? "nothing" : found;
    }
}
