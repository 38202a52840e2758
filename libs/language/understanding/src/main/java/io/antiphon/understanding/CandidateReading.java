package io.antiphon.understanding;

import io.antiphon.interactionmodel.IntentDefinition;
import io.antiphon.understanding.LanguageWordLists.WordList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** One way to read a sentence: an intent and its slot spans, with the clauses and words that this leaves over. */
final class CandidateReading {

    private final IntentProfile profile;
    private final UtteranceWithSlotValues sentence;
    private final List<SlotSpan> spans;
    private final SkillVocabulary vocabulary;
    private final BitSet inSlots;
    private final List<ContentWord> otherWords;
    private final List<Clause> clauses;

    CandidateReading(
            IntentDefinition intent,
            List<SlotSpan> spans,
            UtteranceWithSlotValues sentence,
            SkillVocabulary vocabulary) {
        this.profile = vocabulary.profile(intent);
        this.sentence = sentence;
        this.spans = spans;
        this.vocabulary = vocabulary;
        this.inSlots = SlotSpan.words(spans);
        this.otherWords = ContentWord.of(utterance(), language()).stream()
                .filter(word -> !inSlots.get(word.from()))
                .toList();
        this.clauses = Clause.of(utterance(), sentence.sureValuesAndQuantities(), language());
    }

    IntentProfile profile() {
        return profile;
    }

    UtteranceWithSlotValues sentence() {
        return sentence;
    }

    TokenizedUtterance utterance() {
        return sentence.utterance();
    }

    LanguageWordLists language() {
        return vocabulary.language();
    }

    List<SlotSpan> spans() {
        return spans;
    }

    CandidateReading withSpans(List<SlotSpan> others) {
        return new CandidateReading(profile.intent(), others, sentence, vocabulary);
    }

    boolean isInSlot(int word) {
        return inSlots.get(word);
    }

    /** Returns the content words outside the slots. */
    List<ContentWord> otherWords() {
        return otherWords;
    }

    /** Returns the words outside the slots that the intent's samples have too. */
    List<ContentWord> sharedWords() {
        return otherWords.stream().filter(profile::has).toList();
    }

    /** Whether the request has a noun of another intent and none of this one, as "delete the walk" has for "delete {pet}". */
    boolean namesOnlyThingsOfOtherIntents() {
        return otherWords.stream().noneMatch(profile::hasNoun)
                && unexplainedWords().stream()
                        .anyMatch(word -> !utterance().isUnspaced(word.from())
                                && !vocabulary.intentsWith(word.form()).isEmpty());
    }

    /** Returns the content words of the request that neither a slot, a sample nor a word list explains. */
    List<ContentWord> unexplainedWords() {
        BitSet listed = language()
                .wordsIn(
                        utterance(),
                        WordList.ACTION_VERBS,
                        WordList.INFORMATION_VERBS,
                        WordList.CANCELLATIONS,
                        WordList.TOTALS,
                        WordList.LEAD_INS,
                        WordList.VAGUE);
        sentence.quantities().forEach(quantity -> listed.set(quantity.from(), quantity.to()));
        List<Clause> request = requestClauses();
        return otherWords.stream()
                .filter(word -> !profile.has(word) && !listed.get(word.from()))
                .filter(word -> request.stream().anyMatch(clause -> clause.contains(word.from())))
                .toList();
    }

    /** Returns the words inside the sentence that have a capital and that nothing explains. "Will" is one of them. */
    List<ContentWord> capitalizedWords() {
        return IntStream.range(1, utterance().size())
                .filter(at -> utterance().isCapitalized(at)
                        && !inSlots.get(at)
                        && vocabulary.intentsWith(utterance().form(at)).isEmpty())
                .filter(at ->
                        sentence.sureValuesAndQuantities().stream().noneMatch(value -> value.overlaps(at, at + 1)))
                .mapToObj(at -> new ContentWord(utterance().form(at), at, at + 1, false))
                .toList();
    }

    /**
     * Returns the clauses that make the request. That leaves out a reason, a remark on another topic ("I can't sleep") and a
     * "no" that only answers the skill's last words.
     */
    List<Clause> requestClauses() {
        List<Clause> main = clauses.stream()
                .filter(clause -> !clause.givesReason() && isAboutIntent(clause))
                .toList();
        if (main.isEmpty()) {
            return clauses;
        }
        return clauses.stream()
                .filter(clause -> main.contains(clause)
                        || (clause.from() > main.getFirst().from()
                                ? addsToRequest(clause)
                                : governs(clause, main.getFirst())))
                .toList();
    }

    /** Finds the form of the request, without the words of its slot values. */
    SentenceForm form(boolean countsQuestionMark) {
        var ignored = (BitSet) inSlots.clone();
        spans.stream().filter(this::isUnlisted).forEach(span -> exposeNegationAtEdge(span, ignored));
        return SentenceForm.of(utterance(), requestClauses(), ignored, countsQuestionMark, language());
    }

    /** Whether the span's words are neither a listed value nor a number, date or similar value. */
    boolean isUnlisted(SlotSpan span) {
        return span.kind() != SlotTypeKind.FORMATTED
                && sentence.value(span.slot().type(), span.from(), span.to()).isEmpty();
    }

    /** A slot for free text must not swallow the negation of the verb beside it, as in "setze Zucker nicht auf die Liste". */
    private void exposeNegationAtEdge(SlotSpan span, BitSet ignored) {
        BitSet cancellations = language().wordsIn(utterance(), WordList.CANCELLATIONS);
        if (!cancellations.get(span.from(), span.to()).isEmpty()
                && IntStream.range(span.from(), span.to())
                        .allMatch(at -> cancellations.get(at)
                                || language().isFunctionWord(utterance().form(at)))) {
            ignored.clear(span.from(), span.to());
        }
        if (utterance().isUnspaced(span.to() - 1)) {
            return;
        }
        PhraseSet negations = language().phrases(WordList.NEGATIONS);
        ignored.clear(Math.max(span.from(), negations.skipBack(utterance(), span.to())), span.to());
        int end = Math.min(span.to(), negations.skip(utterance(), span.from()));
        boolean followsVerb =
                span.from() == 0 || profile.verbs().contains(utterance().form(span.from() - 1));
        boolean startsCompound = utterance().separatorBefore(end).equals("-");
        // Only free text can really contain a negation, and no name contains a verb such as "cancel".
        BitSet exposed = switch (span.kind()) {
            case NAME -> language().wordsIn(utterance(), WordList.NEGATIONS, WordList.CANCELLATIONS);
            case CUSTOM -> negations.wordsIn(utterance());
            case QUERY, FORMATTED -> new BitSet();
        };
        exposed.stream()
                .filter(word -> span.covers(word) && !utterance().isCapitalized(word))
                .forEach(ignored::clear);
        if (followsVerb && !startsCompound) {
            ignored.clear(span.from(), end);
        }
    }

    private boolean isAboutIntent(Clause clause) {
        return clause.containsAny(inSlots)
                || otherWords.stream().anyMatch(word -> clause.contains(word.from()) && profile.has(word));
    }

    /** In "hör auf, die Rosen zu gießen", the first clause has the verb that the request depends on. */
    private boolean governs(Clause clause, Clause request) {
        return clause.to() == request.from()
                && clause.containsAny(language().wordsIn(utterance(), WordList.CANCELLATIONS))
                && language().skip(utterance(), request.from(), WordList.ARTICLES, WordList.POSSESSIVES)
                        > request.from();
    }

    /** A later clause with no topic of its own is about the request, as "actually don't" and "never mind" are. */
    private boolean addsToRequest(Clause clause) {
        BitSet listed =
                language().wordsIn(utterance(), WordList.CANCELLATIONS, WordList.CORRECTIONS, WordList.NEGATIONS);
        sentence.sureValuesAndQuantities().forEach(value -> listed.set(value.from(), value.to()));
        boolean restricts = language().skip(utterance(), clause.from(), WordList.EXCEPTIONS, WordList.REJECTIONS)
                        > clause.from()
                && language().skip(utterance(), clause.from(), WordList.EXCEPTIONS, WordList.CONTRASTS) > clause.from();
        return !clause.givesReason()
                && (restricts
                        || otherWords.stream()
                                .noneMatch(word -> clause.contains(word.from()) && !listed.get(word.from())));
    }
}
