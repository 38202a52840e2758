package io.antiphon.builtintypes;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The terms of one text, and what each rule has matched at each of them. */
final class Chart {
    private final List<Term> terms;
    private final List<@Nullable Map<Integer, List<Match>>> matched;

    Chart(List<Term> terms) {
        this.terms = terms;
        this.matched = new ArrayList<>(Collections.nCopies(terms.size() + 1, null));
    }

    int size() {
        return terms.size();
    }

    Term term(int at) {
        return terms.get(at);
    }

    int word(int at) {
        return at < terms.size() ? terms.get(at).word() : Vocabulary.UNKNOWN;
    }

    String text(int at) {
        return at < terms.size() ? terms.get(at).token().text() : "";
    }

    boolean isGlued(int at) {
        return at < terms.size() && terms.get(at).token().glued();
    }

    List<Match> matches(Rule rule, int at) {
        Map<Integer, List<Match>> here = matched.get(at);
        if (here == null) {
            here = new HashMap<>();
            matched.set(at, here);
        }
        List<Match> matches = here.get(rule.id());
        if (matches == null) {
            matches = rule.body().match(this, at);
            here.put(rule.id(), matches);
        }
        return matches;
    }

    /** Matching only looks ahead, so a long text need not keep what lies behind. */
    void forget(int at) {
        matched.set(at, null);
    }
}
