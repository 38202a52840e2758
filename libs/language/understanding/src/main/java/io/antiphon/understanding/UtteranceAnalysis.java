package io.antiphon.understanding;

import io.antiphon.conversation.Intent;
import io.antiphon.understanding.LanguageWordLists.WordList;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** How an utterance stands to what it names: whether it asks about it, rules it out or adds it. */
public final class UtteranceAnalysis {
    private final AnalyzedSentence sentence;
    private final TokenizedUtterance words;
    private final LanguageWordLists language;

    UtteranceAnalysis(AnalyzedSentence sentence, LanguageWordLists language) {
        this.sentence = sentence;
        this.words = sentence.utterance();
        this.language = language;
    }

    /** As "how much is a coke" does, and "can I have a coke" and "what about a coke" do not. */
    public boolean asksForFacts() {
        int first = firstContentIndex();
        return first < words.size() && startsAt(WordList.QUESTIONS, first) && !startsAt(WordList.LEAD_INS, first);
    }

    public boolean isQuestion() {
        return asksForFacts()
                || startsAt(WordList.REQUESTS, firstContentIndex())
                || words.text().matches("(?s).*[?？]\\s*");
    }

    /** Whether it opens with a negation that holds to its end, as "don't send it" does. */
    public boolean isProhibition() {
        int at = firstContentIndex();
        while (at < words.size() && !isNegation(at) && language.isFunctionWord(words.form(at))) {
            at++;
        }
        return at < words.size() && isNegation(at) && clauseEnd(at) == words.size();
    }

    /** Whether the value comes after a negation in its clause. A "no" at the very start is an answer, and none. */
    public boolean rulesOut(String value) {
        return follows(value, this::isNegation);
    }

    /** For an item of a list, "no" rules out too, unless a comma parts them. */
    public boolean removes(String value) {
        return follows(value, at -> startsAt(WordList.NEGATIONS, at) || startsAt(WordList.REMOVALS, at));
    }

    public boolean adds() {
        return language.phrases(WordList.ADDITIONS).occurIn(words) || startsAt(WordList.CONJUNCTIONS, 0);
    }

    /** Whether it holds a value that one of the skill's types lists, other than a plain yes or no. */
    public boolean namesAValue() {
        int answer = YesNoPrefix.of(words, language).end();
        return sentence.sureValues().anyMatch(value -> value.formatted() == null && value.to() > answer);
    }

    /** How many numbers, dates, times and the like it has. */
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

    /** A value that no list has, without what has run on after it, as in "Denver with my wife". */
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
