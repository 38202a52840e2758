package io.antiphon.understanding;

import io.antiphon.builtintypes.BuiltInType;
import io.antiphon.interactionmodel.IntentDefinition;
import io.antiphon.understanding.LanguageWordLists.WordList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Moves the edges of slot values that no type lists, so that each has all of its own words and none of its neighbors'. */
final class SlotEdgeCorrector {

    private final IntentProfile profile;
    private final UtteranceWithSlotValues sentence;
    private final TokenizedUtterance utterance;
    private final LanguageWordLists language;
    private final List<ContentWord> content;

    SlotEdgeCorrector(IntentDefinition intent, UtteranceWithSlotValues sentence, SkillVocabulary vocabulary) {
        this.profile = vocabulary.profile(intent);
        this.sentence = sentence;
        this.utterance = sentence.utterance();
        this.language = vocabulary.language();
        this.content = ContentWord.of(utterance, language);
    }

    List<SlotSpan> correct(List<SlotSpan> spans) {
        BitSet taken = SlotSpan.words(spans);
        var names = new PersonNameCorrector(profile, sentence, language, spans);
        return spans.stream()
                .flatMap(span -> isKnown(span)
                        ? Stream.of(span)
                        : withinOnePhrase(span)
                                .map(this::withoutLeadingWords)
                                .map(this::withoutTrailingWords)
                                .filter(trimmed -> trimmed.kind() == SlotTypeKind.QUERY || !hasOnlyVerbs(trimmed))
                                .flatMap(trimmed -> trimmed.isPersonName()
                                        ? names.correct(trimmed)
                                        : Optional.of(withParticle(trimmed, taken)))
                                .stream())
                .toList();
    }

    /** Only free text goes on after a quotation or a comma, or starts with a date that another slot could take. */
    private Optional<SlotSpan> withinOnePhrase(SlotSpan span) {
        if (span.kind() == SlotTypeKind.QUERY || span.slot().multipleValues()) {
            return Optional.of(span);
        }
        BitSet quoted = utterance.quotedWords().get(span.from(), span.to());
        if (!quoted.isEmpty()) {
            return Optional.of(span.withWords(span.from() + quoted.nextSetBit(0), span.from() + quoted.length()));
        }
        if (span.kind() == SlotTypeKind.CUSTOM
                && IntStream.range(span.from() + 1, span.to()).anyMatch(at -> Clause.hasBreakBefore(utterance, at))) {
            return Optional.empty();
        }
        var times = new BitSet();
        sentence.values(BuiltInType.DATE.slotType())
                .filter(value -> !value.doubtful())
                .forEach(value -> times.set(value.from(), value.to()));
        sentence.values(BuiltInType.TIME.slotType())
                .filter(KnownSlotValue::isPartOfDay)
                .forEach(value -> times.set(value.from(), value.to()));
        int from = profile.hasSlotOfType(BuiltInType.DATE.slotType()) ? times.nextClearBit(span.from()) : span.from();
        return from < span.to() ? Optional.of(span.withWords(from, span.to())) : Optional.empty();
    }

    private boolean isKnown(SlotSpan span) {
        return span.kind() == SlotTypeKind.FORMATTED
                || sentence.value(span.slot().type(), span.from(), span.to()).isPresent();
    }

    /** The "setting a" of "setting a timer" is not the name of a dish. */
    private boolean hasOnlyVerbs(SlotSpan span) {
        BitSet verbs = language.wordsIn(utterance, WordList.ACTION_VERBS);
        List<ContentWord> own =
                content.stream().filter(word -> span.covers(word.from())).toList();
        return !own.isEmpty()
                && (span.from() == 0 || language.is(WordList.ARTICLES, utterance.form(span.to() - 1)))
                && own.stream().allMatch(word -> verbs.get(word.from()));
    }

    /** Removes "called" from a name, "an" from a listed value, and "to my list" from the start of an item. */
    private SlotSpan withoutLeadingWords(SlotSpan span) {
        int afterOpeners = span.from() == 0 ? language.skipAll(utterance, 0, WordList.OPENERS) : span.from();
        int from = language.skipAll(
                utterance, Math.max(afterOpeners, endOfLeadingCarrier(span)), WordList.NAMERS, WordList.COURTESIES);
        if (span.from() == 0 && span.kind() != SlotTypeKind.QUERY) {
            from = language.skipAll(utterance, from, WordList.POLITE_REQUESTS);
        }
        // The "moi" of "mets-moi" belongs to the verb.
        if (from > 0
                && from < span.to()
                && utterance.separatorBefore(from).equals("-")
                && language.isFunctionWord(utterance.form(from))) {
            from++;
        }
        int afterArticle = language.skip(utterance, from, WordList.ARTICLES, WordList.POSSESSIVES);
        if (afterArticle < span.to() && isKnown(span.withWords(afterArticle, span.to()))) {
            from = afterArticle;
        }
        return from < span.to() ? span.withWords(from, span.to()) : span;
    }

    /** Removes "to my list", "every" and "please" from the end. */
    private SlotSpan withoutTrailingWords(SlotSpan span) {
        int to = startOfTrailingCarrier(span);
        List<WordList> lists = span.kind() == SlotTypeKind.QUERY
                ? List.of(WordList.COURTESIES)
                : List.of(WordList.COURTESIES, WordList.RECURRENCES);
        for (WordList list : lists) {
            to = language.phrases(list).skipBack(utterance, to);
        }
        return to > span.from() ? span.withWords(span.from(), to) : span;
    }

    /** Adds the "up" of "lock up", unless it belongs to a sample or leads to further words. */
    private SlotSpan withParticle(SlotSpan span, BitSet taken) {
        int at = span.to();
        boolean isParticle = span.kind() != SlotTypeKind.NAME
                && at < utterance.size()
                && !taken.get(at)
                && language.is(WordList.PARTICLES, utterance.form(at))
                && !profile.hasForm(utterance.form(at));
        if (!isParticle) {
            return span;
        }
        boolean takesObject = language.is(WordList.PREPOSITIONS, utterance.form(at))
                && at + 1 < utterance.size()
                && !language.is(WordList.PREPOSITIONS, utterance.form(at + 1));
        return takesObject ? span : span.withWords(span.from(), at + 1);
    }

    /** Finds a phrase such as "to my shopping list" in a span: a preposition, and then a noun of the intent's samples. */
    private int startOfTrailingCarrier(SlotSpan span) {
        if (isNamedOutside(span)) {
            return span.to();
        }
        return nounsIn(span).reversed().stream()
                .mapToInt(noun -> prepositionBefore(noun, span))
                .filter(at -> at > span.from())
                .findFirst()
                .orElse(span.to());
    }

    private int endOfLeadingCarrier(SlotSpan span) {
        if (isNamedOutside(span)) {
            return span.from();
        }
        for (ContentWord noun : nounsIn(span)) {
            if (utterance.isUnspaced(noun.from())) {
                int end = language.skip(utterance, noun.to(), WordList.POSTPOSITIONS);
                if (end > noun.to()) {
                    return end;
                }
            } else if (prepositionBefore(noun, span) == span.from()) {
                return noun.to();
            }
        }
        return span.from();
    }

    /** If the sentence names the list elsewhere, the word "list" inside the value is the user's own. */
    private boolean isNamedOutside(SlotSpan span) {
        return content.stream()
                .anyMatch(word -> !span.covers(word.from())
                        && nounsIn(span).stream().anyMatch(noun -> noun.resembles(word.form())));
    }

    private List<ContentWord> nounsIn(SlotSpan span) {
        return content.stream()
                .filter(word -> word.liesIn(span.from(), span.to()) && profile.hasNoun(word))
                .toList();
    }

    /** Returns the index of the preposition that governs a noun, or -1. One adjective may stand between the two. */
    private int prepositionBefore(ContentWord noun, SlotSpan span) {
        int preposition = -1;
        for (int at = noun.from() - 1; at >= span.from(); at--) {
            String form = utterance.form(at);
            if (language.is(WordList.PREPOSITIONS, form)) {
                preposition = at;
            } else if (!language.isFunctionWord(form)
                    && !language.is(WordList.POSSESSIVES, form)
                    && at < noun.from() - 1) {
                break;
            } else if (preposition >= 0
                    && !language.is(WordList.POSSESSIVES, form)
                    && !language.is(WordList.ARTICLES, form)) {
                break;
            }
        }
        return preposition;
    }
}
