package io.antiphon.builtintypes;

import io.antiphon.builtintypes.grammar.GrammarCompiler;
import io.antiphon.builtintypes.grammar.GrammarFiles;
import io.antiphon.builtintypes.grammar.GrammarPattern;
import io.antiphon.builtintypes.grammar.GrammarTermReader;
import io.antiphon.builtintypes.grammar.LocaleConventions;
import io.antiphon.builtintypes.grammar.ParseChart;
import io.antiphon.builtintypes.grammar.PatternMatch;
import io.antiphon.builtintypes.grammar.TextTokenizer;
import java.time.ZonedDateTime;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Finds the values of built-in slot types in the text of one locale. The class is thread-safe.
 *
 * <pre>{@code
 * BuiltInValueFinder.of(Locale.US).find("wake me at 5 pm", Set.of(BuiltInType.TIME), now);
 * // "at 5 pm" and "5 pm" as 17:00, "at 5" as 05:00, and a doubtful "5"
 * }</pre>
 */
public final class BuiltInValueFinder {
    private static final Map<Locale, BuiltInValueFinder> FINDERS = new ConcurrentHashMap<>();

    private final Map<BuiltInType, GrammarPattern> rules = new EnumMap<>(BuiltInType.class);
    private final Map<BuiltInType, GrammarPattern> unlikely = new EnumMap<>(BuiltInType.class);
    private final GrammarTermReader termReader;
    private final BuiltInValueResolver resolver;
    private final Map<String, String> examples;

    private BuiltInValueFinder(Locale locale) {
        LocaleConventions conventions = LocaleConventions.of(locale);
        GrammarCompiler grammar = new GrammarCompiler(GrammarFiles.of(conventions), conventions);
        for (BuiltInType type : BuiltInType.values()) {
            rules.put(type, grammar.rule(type.name()));
            unlikely.put(type, grammar.rule("unlikely-" + type.name()));
        }
        termReader = grammar.termReader();
        resolver = BuiltInValueResolver.of(conventions);
        examples = conventions.folder().properties("built-in-types/examples.properties");
    }

    /** Returns the finder for a locale's language and country. Its grammar is compiled on first use. */
    public static BuiltInValueFinder of(Locale locale) {
        return FINDERS.computeIfAbsent(Locale.of(locale.getLanguage(), locale.getCountry()), BuiltInValueFinder::new);
    }

    /**
     * Finds every mention of the given types, including mentions that overlap.
     *
     * @param now the present in the user's time zone
     * @return at most one mention for each span and type, sorted by start and then with the longest first
     */
    public List<ValueMention> find(String text, Set<BuiltInType> types, ZonedDateTime now) {
        return find(text, types, now, "");
    }

    /**
     * Finds every mention of the given types in a text that continues a conversation.
     *
     * @param partOfDay the TIME value that an earlier turn gave: MO, AF, EV or NI, or "" for none. It settles an hour
     *     if the text names no part of the day itself
     */
    public List<ValueMention> find(String text, Set<BuiltInType> types, ZonedDateTime now, String partOfDay) {
        ParseChart chart = new ParseChart(termReader.read(text));
        ValueMentionCollector collector = new ValueMentionCollector(chart, resolver, unlikely, now);
        for (int at = 0; at < chart.size(); at++) {
            for (Map.Entry<BuiltInType, GrammarPattern> rule : rules.entrySet()) {
                if (types.contains(rule.getKey())) {
                    for (PatternMatch match : rule.getValue().match(chart, at)) {
                        collector.add(rule.getKey(), at, match);
                    }
                }
            }
            chart.forget(at);
        }
        return collector.mentions();
    }

    /** Returns varied example phrases of a type, at least one. {@link #find} parses each phrase as a whole. */
    public List<String> examples(BuiltInType type) {
        String listed = examples.get(type.name());
        if (listed != null) {
            return List.of(listed.split(" \\| "));
        }
        List<String> names = type == BuiltInType.MONTH ? resolver.months() : resolver.weekdays();
        // In some languages a name ends with an apostrophe, which is not part of a mention.
        return names.stream()
                .map(name ->
                        name.substring(0, TextTokenizer.tokenize(name).getLast().end()))
                .toList();
    }
}
