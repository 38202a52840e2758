package io.antiphon.builtintypes;

import java.time.ZonedDateTime;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Finds the values of built-in slot types in the text of one locale. It is safe to share between threads.
 *
 * <pre>{@code
 * ValueReader.of(Locale.US).find("wake me at 5 pm", Set.of(BuiltInType.TIME), now);
 * // "at 5 pm" and "5 pm" as 17:00, "at 5" as 05:00, and a doubtful "5"
 * }</pre>
 */
public final class ValueReader {
    private static final Map<Locale, ValueReader> READERS = new ConcurrentHashMap<>();

    private final Map<BuiltInType, Phrase> rules = new EnumMap<>(BuiltInType.class);
    private final Map<BuiltInType, Phrase> unlikely = new EnumMap<>(BuiltInType.class);
    private final Lexicon lexicon;
    private final Values values;
    private final Properties examples;

    private ValueReader(Locale locale) {
        Dialect dialect = Dialect.of(locale);
        Grammar grammar = new Grammar(GrammarSource.of(dialect), dialect);
        for (BuiltInType type : BuiltInType.values()) {
            rules.put(type, grammar.rule(type.name()));
            unlikely.put(type, grammar.rule("unlikely-" + type.name()));
        }
        lexicon = grammar.lexicon();
        values = Values.of(dialect);
        examples = Resources.properties(dialect.folder() + "/examples.properties");
    }

    /** The reader for a locale's language and country, which is loaded on first use. */
    public static ValueReader of(Locale locale) {
        return READERS.computeIfAbsent(Locale.of(locale.getLanguage(), locale.getCountry()), ValueReader::new);
    }

    /**
     * Finds every mention of the given types, overlapping ones too.
     *
     * @param now the present in the user's time zone
     * @return at most one mention for each stretch and type, ordered by start and then from the longest
     */
    public List<Mention> find(String text, Set<BuiltInType> types, ZonedDateTime now) {
        Chart chart = new Chart(lexicon.terms(text));
        Findings findings = new Findings(chart, values, unlikely, now);
        for (int at = 0; at < chart.size(); at++) {
            for (Map.Entry<BuiltInType, Phrase> rule : rules.entrySet()) {
                if (types.contains(rule.getKey())) {
                    for (Match match : rule.getValue().match(chart, at)) {
                        findings.add(rule.getKey(), at, match);
                    }
                }
            }
            chart.forget(at);
        }
        return findings.mentions();
    }

    /** Varied phrases of a type, each of which {@link #find} reads as a whole. There is always at least one. */
    public List<String> examples(BuiltInType type) {
        String listed = examples.getProperty(type.name());
        if (listed != null) {
            return List.of(listed.split(" \\| "));
        }
        List<String> names = type == BuiltInType.MONTH ? values.months() : values.weekdays();
        // In some languages a name ends with an apostrophe, which is no part of a mention.
        return names.stream()
                .map(name -> name.substring(0, Tokenizer.split(name).getLast().end()))
                .toList();
    }
}
