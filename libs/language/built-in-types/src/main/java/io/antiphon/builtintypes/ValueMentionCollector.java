package io.antiphon.builtintypes;

import io.antiphon.builtintypes.grammar.GrammarPattern;
import io.antiphon.builtintypes.grammar.ParseChart;
import io.antiphon.builtintypes.grammar.ParsedValue;
import io.antiphon.builtintypes.grammar.PatternMatch;
import io.antiphon.builtintypes.grammar.ValueField;
import java.time.ZonedDateTime;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/** Collects the mentions in one text, and keeps the best mention for each span and type. */
final class ValueMentionCollector {
    /** The best rank comes first. Between matches of equal rank, the one that comes first in the grammar is kept. */
    private enum Rank {
        CONTEXT,
        PLAIN,
        DOUBTFUL
    }

    private record TypedSpan(int from, int to, BuiltInType type) {}

    private record RankedMention(ValueMention mention, Rank support) {}

    private static final Comparator<TypedSpan> READING_ORDER = Comparator.comparingInt(TypedSpan::from)
            .thenComparingInt(span -> -span.to())
            .thenComparing(TypedSpan::type);

    private final Map<TypedSpan, RankedMention> best = new TreeMap<>(READING_ORDER);
    private final ParseChart chart;
    private final BuiltInValueResolver values;
    private final Map<BuiltInType, GrammarPattern> unlikely;
    private final ZonedDateTime now;

    ValueMentionCollector(
            ParseChart chart,
            BuiltInValueResolver values,
            Map<BuiltInType, GrammarPattern> unlikely,
            ZonedDateTime now) {
        this.chart = chart;
        this.values = values;
        this.unlikely = unlikely;
        this.now = now;
    }

    void add(BuiltInType type, int at, PatternMatch match) {
        ParsedValue parsed = match.parsed();
        int from = parsed.has(ValueField.FROM) ? parsed.get(ValueField.FROM) : at;
        int to = parsed.has(ValueField.TO) ? parsed.get(ValueField.TO) : match.end();
        if (from >= to
                || !chart.term(from).canStartMention()
                || !chart.term(to - 1).canEndMention()) {
            return;
        }
        boolean doubtful = BuiltInValueResolver.isDoubtful(type, parsed);
        Rank rank = from != at || to != match.end() ? Rank.CONTEXT : doubtful ? Rank.DOUBTFUL : Rank.PLAIN;
        TypedSpan span = new TypedSpan(from, to, type);
        RankedMention rival = best.get(span);
        if (rival == null || rank.compareTo(rival.support()) < 0) {
            values.resolve(type, parsed, now)
                    .map(value -> toMention(span, value, doubtful || usuallyMeansSomethingElse(span)))
                    .ifPresent(mention -> best.put(span, new RankedMention(mention, rank)));
        }
    }

    List<ValueMention> mentions() {
        return best.values().stream().map(RankedMention::mention).toList();
    }

    private boolean usuallyMeansSomethingElse(TypedSpan span) {
        if (span.to() == span.from() + 1 && chart.term(span.from()).guessed()) {
            return true;
        }
        for (PatternMatch match :
                Objects.requireNonNull(unlikely.get(span.type())).match(chart, span.from())) {
            if (match.end() == span.to()) {
                return true;
            }
        }
        return false;
    }

    private ValueMention toMention(TypedSpan span, String value, boolean doubtful) {
        int start = chart.term(span.from()).token().start();
        int end = chart.term(span.to() - 1).token().end();
        return new ValueMention(span.type(), start, end, value, doubtful);
    }
}
