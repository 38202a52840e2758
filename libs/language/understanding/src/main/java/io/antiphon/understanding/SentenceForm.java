package io.antiphon.understanding;

import io.antiphon.understanding.LanguageWordLists.WordList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * What a sentence or a sample does with its topic: whether it negates, asks, cancels or commands.
 *
 * @param asks whether it is a question about facts. A polite request such as "can you add milk?" is not
 * @param asksOpenly whether the question starts with a word such as "what", and so cannot be answered by yes or no
 * @param seeksInformation whether it has a verb such as "tell" or "read"
 * @param acts whether it has a verb such as "add" or "set"
 * @param excepts whether it makes an exception, as in "all but the kitchen"
 * @param recurs whether it has a word such as "every"
 */
record SentenceForm(
        boolean negates,
        boolean asks,
        boolean asksOpenly,
        boolean seeksInformation,
        boolean acts,
        boolean cancels,
        boolean excepts,
        boolean recurs) {

    /**
     * Finds the form of some clauses of an utterance.
     *
     * @param ignored the words of slot values, which say nothing about the form
     * @param countsQuestionMark whether a question mark alone makes a clause a question
     */
    static SentenceForm of(
            TokenizedUtterance utterance,
            List<Clause> clauses,
            BitSet ignored,
            boolean countsQuestionMark,
            LanguageWordLists language) {
        var relevant = new BitSet();
        clauses.forEach(clause -> relevant.set(clause.from(), clause.to()));
        relevant.andNot(ignored);
        BitSet polite = language.wordsIn(utterance, WordList.POLITE_REQUESTS, WordList.COURTESIES);
        var meant = (BitSet) relevant.clone();
        meant.andNot(polite);
        meant.andNot(language.wordsIn(utterance, WordList.HARMLESS_NEGATIONS));
        Predicate<WordList> has = list -> language.wordsIn(utterance, list).intersects(meant);

        var questions = new QuestionFinder(utterance, relevant, polite, language);
        boolean open = clauses.stream().anyMatch(questions::isOpenQuestion);
        boolean asks = open
                || clauses.stream().anyMatch(questions::isYesOrNoQuestion)
                || (countsQuestionMark && clauses.stream().anyMatch(questions::endsInQuestionMark));
        return new SentenceForm(
                has.test(WordList.NEGATIONS),
                asks,
                open,
                has.test(WordList.INFORMATION_VERBS),
                has.test(WordList.ACTION_VERBS),
                has.test(WordList.CANCELLATIONS),
                has.test(WordList.EXCEPTIONS),
                has.test(WordList.RECURRENCES));
    }

    private record QuestionFinder(
            TokenizedUtterance utterance, BitSet relevant, BitSet polite, LanguageWordLists language) {

        boolean isOpenQuestion(Clause clause) {
            if (utterance.isUnspaced(clause.to() - 1)) {
                return hasRelevant(WordList.QUESTION_WORDS, clause);
            }
            int first = firstWord(clause);
            return startsQuestion(WordList.QUESTION_WORDS, first, clause)
                    || startsQuestion(
                            WordList.QUESTION_WORDS, language.skip(utterance, first, WordList.PREPOSITIONS), clause);
        }

        boolean isYesOrNoQuestion(Clause clause) {
            boolean hasEnding =
                    language.phrases(WordList.QUESTION_ENDINGS).skipBack(utterance, clause.to()) < clause.to()
                            && relevant.get(clause.to() - 1)
                            && clause.to() == utterance.size();
            return startsQuestion(WordList.QUESTION_STARTS, firstWord(clause), clause)
                    || hasRelevant(WordList.INQUIRIES, clause)
                    || hasCondition(clause)
                    || (hasEnding && !clause.containsAny(polite));
        }

        boolean endsInQuestionMark(Clause clause) {
            String after = utterance.separatorBefore(clause.to());
            return (after.contains("?") || after.contains("？")) && polite.isEmpty();
        }

        /** A polite phrase that is at least as long wins, so "is it possible to" does not start a question. */
        private boolean startsQuestion(WordList list, int at, Clause clause) {
            int end = language.skip(utterance, at, list);
            return clause.contains(at) && end > at && language.skip(utterance, at, WordList.POLITE_REQUESTS) < end;
        }

        /** "Si cancelo la reserva" only wonders about cancelling. */
        private boolean hasCondition(Clause clause) {
            return IntStream.range(clause.from(), clause.to())
                    .filter(relevant::get)
                    .anyMatch(at -> {
                        int verb = language.skip(utterance, at, WordList.CONDITIONS);
                        return verb > at
                                && language.skip(utterance, verb, WordList.ACTION_VERBS, WordList.CANCELLATIONS) > verb;
                    });
        }

        private boolean hasRelevant(WordList list, Clause clause) {
            BitSet words = language.wordsIn(utterance, list);
            words.and(relevant);
            return clause.containsAny(words);
        }

        private int firstWord(Clause clause) {
            return language.skipAll(utterance, clause.from(), WordList.OPENERS, WordList.COURTESIES);
        }
    }
}
