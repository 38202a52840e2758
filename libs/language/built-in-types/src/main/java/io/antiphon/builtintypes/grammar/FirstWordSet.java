package io.antiphon.builtintypes.grammar;

import java.util.BitSet;

/**
 * The words that a pattern can start with. Checking this set first lets the matcher skip most of a grammar at most
 * positions.
 *
 * @param optional whether the pattern can also match no words at all
 */
record FirstWordSet(BitSet words, boolean optional) {
    static final FirstWordSet NO_WORDS = new FirstWordSet(new BitSet(), true);
    static final FirstWordSet NEVER = new FirstWordSet(new BitSet(), false);

    static FirstWordSet of(int word) {
        BitSet words = new BitSet();
        words.set(word);
        return new FirstWordSet(words, false);
    }

    boolean allows(int word) {
        return optional || words.get(word);
    }

    FirstWordSet or(FirstWordSet other) {
        return new FirstWordSet(union(other), optional || other.optional);
    }

    FirstWordSet followedBy(FirstWordSet next) {
        return optional ? new FirstWordSet(union(next), next.optional) : this;
    }

    private BitSet union(FirstWordSet other) {
        BitSet both = (BitSet) words.clone();
        both.or(other.words);
        return both;
    }
}
