package io.antiphon.builtintypes;

import io.antiphon.builtintypes.grammar.GrammarPattern;
import io.antiphon.builtintypes.grammar.ParseChart;
import io.antiphon.builtintypes.grammar.ParsedValue;
import io.antiphon.builtintypes.grammar.PatternMatch;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The phrases of one text that decide which half of the day an hour is in, and which day it belongs to. */
final class TimeContext {

    /** The rules of {@code time-context.grammar}, which explains each of them. */
    enum Rule {
        GREETING_PHRASE,
        SEPARATE_PART_OF_DAY,
        DATED_PART_OF_DAY,
        UNRELATED_PART_OF_DAY,
        CLAUSE_BREAK,
        CERTAIN_HOUR,
        DATED_HOUR,
        CORRECTED_HOUR;

        String grammarName() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    record Phrase(int from, int to, ParsedValue parsed) {}

    private final Map<Rule, GrammarPattern> rules;
    private final Map<Rule, List<Phrase>> phrases = new EnumMap<>(Rule.class);
    private final Map<Rule, BitSet> terms = new EnumMap<>(Rule.class);

    TimeContext(Map<Rule, GrammarPattern> rules) {
        this.rules = rules;
    }

    /** Records the phrases that start at a term. */
    void scan(ParseChart chart, int at) {
        rules.forEach((rule, pattern) -> {
            for (PatternMatch match : pattern.match(chart, at)) {
                phrases(rule).add(new Phrase(at, match.end(), match.parsed()));
                terms(rule).set(at, match.end());
            }
        });
    }

    List<Phrase> phrases(Rule rule) {
        return phrases.computeIfAbsent(rule, unused -> new ArrayList<>());
    }

    /** Whether a phrase of the rule covers any term of a range. */
    boolean overlaps(Rule rule, int from, int to) {
        return !terms(rule).get(from, to).isEmpty();
    }

    private BitSet terms(Rule rule) {
        return terms.computeIfAbsent(rule, unused -> new BitSet());
    }
}
