package io.antiphon.builtintypes;

import io.antiphon.builtintypes.ValueMentionCollector.TypeRules;
import io.antiphon.builtintypes.grammar.GrammarCompiler;
import io.antiphon.builtintypes.grammar.GrammarFiles;
import io.antiphon.builtintypes.grammar.GrammarPattern;
import io.antiphon.builtintypes.grammar.GrammarTermReader;
import io.antiphon.builtintypes.grammar.LocaleConventions;
import io.antiphon.builtintypes.grammar.ParseChart;
import io.antiphon.builtintypes.grammar.TextTokenizer;
import java.time.ZonedDateTime;
import java.util.ArrayList;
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

    private final List<TypeRules> rules = new ArrayList<>();
    private final Map<TimeContext.Rule, GrammarPattern> contextRules = new EnumMap<>(TimeContext.Rule.class);
    private final GrammarTermReader termReader;
    private final BuiltInValueResolver resolver;
    private final Map<String, String> examples;

    private BuiltInValueFinder(Locale locale) {
        LocaleConventions conventions = LocaleConventions.of(locale);
        GrammarCompiler grammar = new GrammarCompiler(GrammarFiles.of(conventions), conventions);
        for (BuiltInType type : BuiltInType.values()) {
            String name = type.name();
            rules.add(new TypeRules(
                    type, grammar.rule(name), grammar.rule("unlikely-" + name), grammar.rule("no-" + name)));
        }
        for (TimeContext.Rule rule : TimeContext.Rule.values()) {
            contextRules.put(rule, grammar.rule(rule.grammarName()));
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
        // A date can depend on the hour that is named with it.
        boolean timed = types.contains(BuiltInType.TIME) || types.contains(BuiltInType.DATE);
        List<TypeRules> wanted = rules.stream()
                .filter(rule -> types.contains(rule.type()) || (timed && rule.type() == BuiltInType.TIME))
                .toList();
        TimeContext context = new TimeContext(timed ? contextRules : Map.of());
        ValueMentionCollector collector = new ValueMentionCollector(chart, resolver, context, now);
        for (int at = 0; at < chart.size(); at++) {
            context.scan(chart, at);
            for (TypeRules rule : wanted) {
                collector.scan(rule, at);
            }
            chart.forget(at);
        }
        List<ResolvedSpan> settled =
                new BareHourResolver(chart, context, now, resolver.english()).resolve(collector.spans(), partOfDay);
        return new NightDateResolver(settled, context, now)
                .resolve().stream()
                        .filter(span -> types.contains(span.type()))
                        .map(span -> toMention(span, chart))
                        .toList();
    }

    private static ValueMention toMention(ResolvedSpan span, ParseChart chart) {
        int start = chart.term(span.from()).token().start();
        int end = chart.term(span.to() - 1).token().end();
        return new ValueMention(span.type(), start, end, span.value(), span.doubtful());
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
