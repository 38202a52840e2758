package io.antiphon.builtintypes.grammar;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Holds the terms of one text, and caches the matches of each rule at each position. */
public final class ParseChart {
    private final List<GrammarTerm> terms;
    private final List<@Nullable Map<Integer, List<PatternMatch>>> matched;

    public ParseChart(List<GrammarTerm> terms) {
        this.terms = terms;
        this.matched = new ArrayList<>(Collections.nCopies(terms.size() + 1, null));
    }

    public int size() {
        return terms.size();
    }

    public GrammarTerm term(int at) {
        return terms.get(at);
    }

    int wordId(int at) {
        return at < terms.size() ? terms.get(at).wordId() : GrammarVocabulary.UNKNOWN;
    }

    String text(int at) {
        return at < terms.size() ? terms.get(at).token().text() : "";
    }

    boolean isGlued(int at) {
        return at < terms.size() && terms.get(at).token().glued();
    }

    List<PatternMatch> matches(NamedRulePattern rule, int at) {
        Map<Integer, List<PatternMatch>> here = matched.get(at);
        if (here == null) {
            here = new HashMap<>();
            matched.set(at, here);
        }
        List<PatternMatch> matches = here.get(rule.id());
        if (matches == null) {
            matches = rule.body().match(this, at);
            here.put(rule.id(), matches);
        }
        return matches;
    }

    /**
     * Drops the cached matches at a position. Matching only looks ahead, so a long text does not need earlier
     * positions.
     */
    public void forget(int at) {
        matched.set(at, null);
    }
}
