package io.antiphon.builtintypes.grammar;

import io.antiphon.locales.LanguageFolder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The lines of a locale's grammar files, grouped by rule. Any number of files may add lines to the same rule. */
public record GrammarFiles(Map<String, List<Line>> rules) {
    private static final List<String> TOPICS =
            List.of("numbers", "digits", "durations", "times", "time-context", "calendar", "holidays", "dates");

    /** One alternative of a rule, with its file name and line number. */
    record Line(String text, String place) {}

    /**
     * Reads the locale's files. The most specific files come first, because the first match for a span of text wins.
     */
    public static GrammarFiles of(LocaleConventions conventions) {
        GrammarFiles source = new GrammarFiles(new HashMap<>());
        source.read(conventions.folder(), conventions.locale().getCountry());
        TOPICS.forEach(topic -> source.read(conventions.folder(), topic));
        TOPICS.forEach(topic -> source.read(LanguageFolder.SHARED, topic));
        source.read(LanguageFolder.SHARED, conventions.writesMonthFirst() ? "month-first" : "day-first");
        return source;
    }

    private void read(LanguageFolder folder, String name) {
        String file = "built-in-types/" + name + ".grammar";
        folder.text(file).ifPresent(text -> add(folder.name() + "/" + file, text));
    }

    void add(String file, String text) {
        List<Line> rule = new ArrayList<>();
        int number = 0;
        for (String line : text.lines().toList()) {
            String place = file + ":" + ++number;
            if (line.isBlank() || line.strip().startsWith("#")) {
                continue;
            }
            String body = line;
            if (!line.startsWith(" ")) {
                int colon = line.indexOf(':');
                if (colon < 0) {
                    throw new IllegalArgumentException(place + ": start a rule with 'name:', or indent the line");
                }
                rule = rules.computeIfAbsent(line.substring(0, colon), unused -> new ArrayList<>());
                body = line.substring(colon + 1);
            }
            if (!body.isBlank()) {
                rule.add(new Line(body, place));
            }
        }
    }
}
