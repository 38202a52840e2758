package io.antiphon.understanding;

import io.antiphon.understanding.LanguageWordLists.WordList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Removes a value that the user names only to reject it, as in "four tickets, not five" and "a table, but not outside". */
final class RejectedValueRemover {

    private final UtteranceWithSlotValues sentence;
    private final TokenizedUtterance utterance;
    private final SkillVocabulary vocabulary;
    private final LanguageWordLists language;

    private RejectedValueRemover(UtteranceWithSlotValues sentence, SkillVocabulary vocabulary) {
        this.sentence = sentence;
        this.utterance = sentence.utterance();
        this.vocabulary = vocabulary;
        this.language = vocabulary.language();
    }

    /** Returns the text without its first rejected value, or empty if it has none. */
    static Optional<String> rewrite(UtteranceWithSlotValues sentence, SkillVocabulary vocabulary) {
        var remover = new RejectedValueRemover(sentence, vocabulary);
        return IntStream.range(0, sentence.size())
                .mapToObj(remover::withoutRejectionAt)
                .flatMap(Optional::stream)
                .findFirst();
    }

    private Optional<String> withoutRejectionAt(int marker) {
        int afterMarker = language.skip(utterance, marker, WordList.REJECTIONS, WordList.OMISSIONS);
        if (afterMarker == marker) {
            return Optional.empty();
        }
        int latestStart = language.skipAll(
                utterance, afterMarker, WordList.PREPOSITIONS, WordList.ARTICLES, WordList.POSSESSIVES);
        List<KnownSlotValue> candidates = sentence.sureValuesAndQuantities().stream()
                .filter(value -> value.from() >= afterMarker && value.from() <= latestStart)
                .toList();
        return candidates.stream()
                .max(Comparator.comparingInt(KnownSlotValue::to))
                .filter(value ->
                        candidates.stream().anyMatch(each -> isReplaced(each, marker)) || isAfterthought(marker, value))
                .map(value -> without(marker, value.to()));
    }

    /** Whether another value takes its place. In "wecke mich nicht um sieben", none does, and the request itself is negated. */
    private boolean isReplaced(KnownSlotValue rejected, int marker) {
        return sentence.sureValuesAndQuantities().stream()
                .filter(other -> other.type().equals(rejected.type()) && !other.overlaps(marker, rejected.to()))
                .anyMatch(other -> !language.is(WordList.NEGATIONS, utterance.form(marker))
                        || (other.to() <= marker
                                ? startsClause(marker)
                                : hasContrastBetween(rejected.to(), other.from())));
    }

    /** Dropping ", not the kitchen" would be wrong after "all lights" or "delete", where it limits the damage. */
    private boolean isAfterthought(int marker, KnownSlotValue rejected) {
        boolean endsClause = language.skipAll(utterance, rejected.to(), WordList.COURTESIES) == utterance.size()
                || Clause.hasBreakBefore(utterance, rejected.to());
        return marker > 0
                && rejected.formatted() == null
                && endsClause
                && (startsClause(marker) || language.phrases(WordList.OMISSIONS).startsAt(utterance, marker))
                && vocabulary.intentsWith(utterance.form(marker)).isEmpty()
                && language.wordsIn(utterance, WordList.TOTALS, WordList.CANCELLATIONS)
                        .isEmpty();
    }

    private boolean startsClause(int at) {
        return Clause.hasBreakBefore(utterance, at)
                || language.skip(utterance, at, WordList.CONTRASTS, WordList.CONJUNCTIONS) > at;
    }

    private boolean hasContrastBetween(int from, int to) {
        return IntStream.rangeClosed(from, to)
                .anyMatch(at -> Clause.hasBreakBefore(utterance, at)
                        || language.phrases(WordList.CONTRASTS).startsAt(utterance, at));
    }

    /** Also removes the unit that follows the value, and a "but" after that. */
    private String without(int from, int valueEnd) {
        int to = valueEnd;
        while (to < utterance.size() && !Clause.hasBreakBefore(utterance, to) && isSaidElsewhere(to, from)) {
            to++;
        }
        to = language.skipAll(utterance, to, WordList.CONTRASTS);
        return utterance.text().substring(0, utterance.end(from - 1)) + " "
                + utterance.text().substring(utterance.start(to));
    }

    private boolean isSaidElsewhere(int at, int rejectionStart) {
        String form = utterance.form(at);
        return !language.isFunctionWord(form)
                && (utterance.forms(0, rejectionStart).contains(form)
                        || utterance.forms(at + 1, utterance.size()).contains(form));
    }
}
