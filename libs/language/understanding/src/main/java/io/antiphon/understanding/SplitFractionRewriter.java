package io.antiphon.understanding;

import static java.util.Objects.requireNonNull;

import io.antiphon.builtintypes.BuiltInType;
import io.antiphon.understanding.LanguageWordLists.WordList;
import java.util.Optional;

/** Joins a number that a unit splits in two. "Dos kilos y medio" becomes "2.5 kilos", which one slot can take. */
final class SplitFractionRewriter {

    private SplitFractionRewriter() {}

    /** Returns the text with its first split number joined, or empty if it has none. */
    static Optional<String> rewrite(UtteranceWithSlotValues sentence, LanguageWordLists language) {
        TokenizedUtterance utterance = sentence.utterance();
        for (ContentWord unit : ContentWord.of(utterance, language)) {
            int end = language.skip(utterance, unit.to(), WordList.AND_A_HALF);
            // The grammars already read a duration or a time such as "two hours and a half".
            if (end == unit.to()
                    || sentence.quantities().stream()
                            .anyMatch(value -> value.from() <= unit.from() && value.to() >= end)) {
                continue;
            }
            Optional<String> text = numberBefore(unit, sentence, language)
                    .map(number -> utterance.text().substring(0, utterance.start(number.from()))
                            + number.formatted() + ".5" + (utterance.isUnspaced(unit.from()) ? "" : " ")
                            + utterance.text().substring(utterance.start(unit.from()), utterance.end(unit.to() - 1))
                            + utterance.text().substring(utterance.end(end - 1)));
            if (text.isPresent()) {
                return text;
            }
        }
        return Optional.empty();
    }

    /** A unit without a number counts as one, as in "a pound and a half" and "kilo y medio". */
    private static Optional<KnownSlotValue> numberBefore(
            ContentWord unit, UtteranceWithSlotValues sentence, LanguageWordLists language) {
        String type = BuiltInType.NUMBER.slotType();
        int article = language.phrases(WordList.ARTICLES).skipBack(sentence.utterance(), unit.from());
        return sentence.values(type)
                .filter(number -> number.to() == unit.from()
                        && requireNonNull(number.formatted()).matches("\\d+"))
                .findFirst()
                .or(() -> !sentence.utterance().isUnspaced(unit.from())
                                && sentence.values(type).findAny().isPresent()
                        ? Optional.of(new KnownSlotValue(type, article, unit.from(), "1", false))
                        : Optional.empty());
    }
}
