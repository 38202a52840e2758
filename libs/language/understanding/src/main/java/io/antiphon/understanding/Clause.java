package io.antiphon.understanding;

import java.util.List;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.regex.Pattern;
import io.antiphon.understanding.LanguageWordLists.WordList;

/**
 * A part of a sentence between punctuation marks or before a word such as "because".
 *
 * @param givesReason whether the clause only explains the request, as "so I don't miss the train" does
 */
record Clause(int from, int to, boolean givesReason) {

    private static final Pattern BREAK = Pattern.compile("[;!?、。，！？…—–]|,(?!$)|\\.\\s|\\s-\\s");

    /** Splits a sentence. It does not split inside a value, such as "June 3, 2027". */
    static List<Clause> of(TokenizedUtterance utterance, List<KnownSlotValue> values, LanguageWordLists language) {
        PhraseSet reasons = language.phrases(WordList.REASONS);
        var clauses = new ArrayList<Clause>();
        int from = 0;
        for (int at = 1; at <= utterance.size(); at++) {
            int border = at;
            boolean endsReason = utterance.isUnspaced(at - 1) && reasons.skipBack(utterance, at) < at && at < utterance.size();
            boolean startsReason = at < utterance.size() && !utterance.isUnspaced(at) && reasons.startsAt(utterance, at);
            boolean insideValue = values.stream().anyMatch(value -> value.from() < border && border < value.to());
            if (at == utterance.size() || (!insideValue && (endsReason || startsReason || hasBreakBefore(utterance, at)))) {
                boolean startedAsReason = from > 0 && !utterance.isUnspaced(from) && startsWithReason(utterance, from, language);
                clauses.add(new Clause(from, at, endsReason || startedAsReason));
                from = at;
            }
        }
        return clauses;
    }

    /** "So I don't miss it" gives a reason, but "so clear the list" gives a command. */
    private static boolean startsWithReason(TokenizedUtterance utterance, int at, LanguageWordLists language) {
        int rest = language.skip(utterance, at, WordList.REASONS);
        int verb = language.skipAll(utterance, rest, WordList.COURTESIES, WordList.POLITE_REQUESTS);
        return rest > at && language.skip(utterance, verb, WordList.ACTION_VERBS, WordList.CANCELLATIONS, WordList.INFORMATION_VERBS) == verb;
    }

    /** Whether punctuation separates a word from the one before it. The comma inside "1,000" does not. */
    static boolean hasBreakBefore(TokenizedUtterance utterance, int at) {
        String separator = utterance.separatorBefore(at);
        return BREAK.matcher(separator).find()
                || (separator.equals(",") && at > 0 && !Character.isDigit(utterance.spelling(at - 1).charAt(0)));
    }

    boolean contains(int word) {
        return word >= from && word < to;
    }

    boolean containsAny(BitSet words) {
        return contains(words.nextSetBit(from));
    }
}
