package io.antiphon.builtintypes;

import java.util.BitSet;

/**
 * The words that a pattern can start with. Checking it first spares most of a grammar at most positions.
 *
 * @param optional whether the pattern can also match no words at all
 */
record Opening(BitSet words, boolean optional) {
    static final Opening NO_WORDS = new Opening(new BitSet(), true);
    static final Opening NEVER = new Opening(new BitSet(), false);

    static Opening of(int word) {
        BitSet words = new BitSet();
        words.set(word);
        return new Opening(words, false);
    }

    boolean admits(int word) {
        return optional || words.get(word);
    }

    Opening or(Opening other) {
        return new Opening(union(other), optional || other.optional);
    }

    Opening then(Opening next) {
        return optional ? new Opening(union(next), next.optional) : this;
    }

    private BitSet union(Opening other) {
        BitSet both = (BitSet) words.clone();
        both.or(other.words);
        return both;
    }
}
