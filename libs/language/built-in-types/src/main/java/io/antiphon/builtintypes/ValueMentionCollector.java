package io.antiphon.builtintypes;

import io.antiphon.builtintypes.grammar.GrammarPattern;
import io.antiphon.builtintypes.grammar.ParseChart;
import io.antiphon.builtintypes.grammar.ParsedValue;
import io.antiphon.builtintypes.grammar.PatternMatch;
import io.antiphon.builtintypes.grammar.ValueField;
import java.time.ZonedDateTime;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Collects the mentions in one text, and keeps the best mention for each span and type. */
final class ValueMentionCollector {

    /**
     * The grammar rules of one slot type.
     *
     * @param unlikely text that matches this rule is doubtful
     * @param excluded text inside a match of this rule has no value
     */
    record TypeRules(BuiltInType type, GrammarPattern values, GrammarPattern unlikely, GrammarPattern excluded) {}

    /** The best rank comes first. Between matches of equal rank, the one that comes first in the grammar is kept. */
    private enum Rank {
        CONTEXT,
        PLAIN,
        DOUBTFUL
    }

    private record TypedSpan(int from, int to, BuiltInType type) {}

    private record RankedSpan(ResolvedSpan span, Rank support) {}

    private static final Comparator<TypedSpan> READING_ORDER = Comparator.comparingInt(TypedSpan::from)
            .thenComparingInt(span -> -span.to())
            .thenComparing(TypedSpan::type);

    private final Map<TypedSpan, RankedSpan> best = new TreeMap<>(READING_ORDER);
    private final Map<BuiltInType, Integer> excludedUpTo = new EnumMap<>(BuiltInType.class);
    private final ParseChart chart;
    private final BuiltInValueResolver values;
    private final TimeContext context;
    private final ZonedDateTime now;

    ValueMentionCollector(ParseChart chart, BuiltInValueResolver values, TimeContext context, ZonedDateTime now) {
        this.chart = chart;
        this.values = values;
        this.context = context;
        this.now = now;
    }

    /** Collects the matches that start at a term. The terms must be scanned in order. */
    void scan(TypeRules rules, int at) {
        for (PatternMatch match : rules.excluded().match(chart, at)) {
            excludedUpTo.merge(rules.type(), match.end(), Math::max);
        }
        // The "evening" of "good evening, at 7" settles no hour.
        boolean greeting = context.overlaps(TimeContext.Rule.GREETING_PHRASE, at, at + 1);
        for (PatternMatch match : rules.values().match(chart, at)) {
            if (!(greeting && match.parsed().has(ValueField.HOUR))) {
                add(rules, at, match);
            }
        }
    }

    /** Returns the spans sorted by start, and then with the longest first. */
    List<ResolvedSpan> spans() {
        return best.values().stream().map(RankedSpan::span).toList();
    }

    private void add(TypeRules rules, int at, PatternMatch match) {
        BuiltInType type = rules.type();
        ParsedValue parsed = match.parsed();
        int from = parsed.has(ValueField.FROM) ? parsed.get(ValueField.FROM) : at;
        int to = parsed.has(ValueField.TO) ? parsed.get(ValueField.TO) : match.end();
        if (from >= to
                || to <= excludedUpTo.getOrDefault(type, 0)
                || !chart.term(from).canStartMention()
                || !chart.term(to - 1).canEndMention()) {
            return;
        }
        boolean doubtful = BuiltInValueResolver.isDoubtful(type, parsed);
        Rank rank = from != at || to != match.end() ? Rank.CONTEXT : doubtful ? Rank.DOUBTFUL : Rank.PLAIN;
        TypedSpan span = new TypedSpan(from, to, type);
        RankedSpan rival = best.get(span);
        if (rival == null || rank.compareTo(rival.support()) < 0) {
            values.resolve(type, parsed, now)
                    .map(value -> new ResolvedSpan(
                            type, from, to, parsed, value, doubtful || usuallyMeansSomethingElse(rules, span)))
                    .ifPresent(resolved -> best.put(span, new RankedSpan(resolved, rank)));
        }
    }

    private boolean usuallyMeansSomethingElse(TypeRules rules, TypedSpan span) {
        if (span.to() == span.from() + 1 && chart.term(span.from()).guessed()) {
            return true;
        }
        for (PatternMatch match : rules.unlikely().match(chart, span.from())) {
            if (match.end() == span.to()) {
                return true;
            }
        }
        return false;
    }
}
