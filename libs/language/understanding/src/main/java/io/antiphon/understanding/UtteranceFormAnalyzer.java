package io.antiphon.understanding;

import io.antiphon.conversation.Intent;
import io.antiphon.understanding.LanguageWordLists.WordList;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Answers questions about an utterance's form: whether it is a question, and whether it negates, adds or removes a
 * value. The ACDL engine uses it to avoid acting on a misunderstood sentence.
 */
public final class UtteranceFormAnalyzer {
    private final UtteranceWithSlotValues sentence;
    private final TokenizedUtterance words;
    private final LanguageWordLists language;

    UtteranceFormAnalyzer(UtteranceWithSlotValues sentence, LanguageWordLists language) {
        this.sentence = sentence;
        this.words = sentence.utterance();
        this.language = language;
    }

    /**
     * Whether the utterance asks for facts. "How much is a coke" does, but "can I have a coke" and "what about a coke"
     * do not.
     */
    public boolean asksForFacts() {
        int first = firstContentIndex();
        return first < words.size() && startsAt(WordList.QUESTIONS, first) && !startsAt(WordList.LEAD_INS, first);
    }

    public boolean isQuestion() {
        return asksForFacts()
                || startsAt(WordList.REQUESTS, firstContentIndex())
                || words.text().matches("(?s).*[?？]\\s*");
    }

    /** Whether the utterance starts with a negation that covers all the rest, as in "don't send it". */
    public boolean isProhibition() {
        int at = firstContentIndex();
        while (at < words.size() && !isNegation(at) && language.isFunctionWord(words.form(at))) {
            at++;
        }
        return at < words.size() && isNegation(at) && clauseEnd(at) == words.size();
    }

    /**
     * Whether the value follows a negation in the same clause. A "no" at the very start is an answer, not a negation.
     */
    public boolean rulesOut(String value) {
        return follows(value, this::isNegation);
    }

    /**
     * Whether the utterance removes the value from a list. Here a leading "no" also counts, unless a comma follows it.
     */
    public boolean removes(String value) {
        return follows(value, at -> startsAt(WordList.NEGATIONS, at) || startsAt(WordList.REMOVALS, at));
    }

    public boolean adds() {
        return language.phrases(WordList.ADDITIONS).occurIn(words) || startsAt(WordList.CONJUNCTIONS, 0);
    }

    /**
     * Whether the utterance contains a value that one of the skill's slot types lists, other than a plain yes or no.
     */
    public boolean namesAValue() {
        int answer = YesNoPrefix.of(words, language).end();
        return sentence.sureValues().anyMatch(value -> value.formatted() == null && value.to() > answer);
    }

    /** Counts the numbers, dates, times and other values of built-in types. */
    public int countFormattedValues() {
        int count = 0;
        int end = 0;
        for (KnownSlotValue value :
                sentence.sureValues().filter(each -> each.formatted() != null).toList()) {
            count += value.from() >= end ? 1 : 0;
            end = Math.max(end, value.to());
        }
        return count;
    }

    /**
     * Cuts off the words that follow an unlisted value but are not part of it. "Denver with my wife" becomes "Denver".
     */
    public String withoutTrailingWords(String value) {
        TokenizedUtterance own = language.split(value);
        return IntStream.range(1, own.size())
                .filter(at -> language.phrases(WordList.TAILS).skip(own, at) > at)
                .mapToObj(at -> own.typed(0, at))
                .findFirst()
                .orElse(value);
    }

    private boolean follows(String value, IntPredicate marker) {
        int start = words.text().indexOf(value);
        return start >= 0
                && IntStream.range(0, words.size())
                        .filter(marker)
                        .anyMatch(at -> words.words().get(at).end() <= start
                                && start < words.words().get(clauseEnd(at) - 1).end());
    }

    private boolean isNegation(int at) {
        boolean answer = at <= firstContentIndex()
                && language.standardIntentPhrases(Intent.NO).has(words.form(at));
        return startsAt(WordList.NEGATIONS, at) && !answer;
    }

    private int clauseEnd(int from) {
        return IntStream.range(from + 1, words.size())
                .filter(at -> words.separatorBefore(at).matches("(?s).*[,.;!?].*")
                        || startsAt(WordList.CONTRASTS, at)
                        || startsAt(WordList.LEAD_INS, at))
                .findFirst()
                .orElse(words.size());
    }

    private int firstContentIndex() {
        int at = 0;
        for (int next = 0; ; at = next) {
            next = Math.max(
                    language.phrases(WordList.OPENERS).skip(words, at),
                    language.phrases(WordList.COURTESIES).skip(words, at));
            if (next == at) {
                return at;
            }
        }
    }

    private boolean startsAt(WordList list, int at) {
        return language.phrases(list).skip(words, at) > at;
    }
}
