package io.antiphon.understanding;

import io.antiphon.builtintypes.BuiltInType;
import io.antiphon.understanding.LanguageWordLists.WordList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;

/**
 * Checks that a sentence does with its topic what the intent's samples do. "Don't clear the list", "did you clear the list"
 * and "clear the list" have almost the same words, but only the last one is the command.
 */
final class SentenceFormChecker {

    private final CandidateReading reading;
    private final IntentProfile profile;
    private final LanguageWordLists language;

    SentenceFormChecker(CandidateReading reading) {
        this.reading = reading;
        this.profile = reading.profile();
        this.language = reading.language();
    }

    /** Checks a sentence that matches a sample with free text. The sample's own words are right, but the text may hide some. */
    boolean acceptsSampleMatch() {
        SentenceForm form = reading.form(false);
        return (!form.negates() || profile.anySample(SentenceForm::negates))
                && (!form.asks() || acceptsQuestion(form))
                && (!form.cancels() || profile.anySample(SentenceForm::cancels) || startsWithVerbOfSample());
    }

    boolean acceptsParaphrase() {
        SentenceForm form = reading.form(!startsWithVerbOfSample());
        return agreesOnNegation(form)
                && (!form.asks() || acceptsQuestion(form))
                && (!form.cancels() || acceptsCancellation(form))
                && (!form.excepts() || profile.anySample(SentenceForm::excepts))
                && (!form.recurs()
                        || profile.anySample(SentenceForm::recurs)
                        || !hasDateOrTimeSlot()
                        || profile.answersQuestions())
                && !asksOnlyForInformation(form)
                && !asksOnlyForChange(form)
                && !saysTheOpposite()
                && !reversesVerb()
                && (!profile.destroys()
                        || (asksToDestroy(form) && !namesOnePart() && !reading.namesOnlyThingsOfOtherIntents()));
    }

    /**
     * A negation needs a negated sample with the same verbs. "Don't order milk" is not like the sample "we don't have any milk",
     * and "wake me up" is not like "don't wake me up".
     */
    private boolean agreesOnNegation(SentenceForm form) {
        List<ContentWord> shared = reading.sharedWords();
        if (form.negates()) {
            List<ContentWord> verbs = shared.stream().filter(this::mayBeVerb).toList();
            return (form.asks() && profile.answersQuestions())
                    || (profile.anySampleWith(verbs, sample -> negatesAlike(sample, form))
                            && (shared.isEmpty()
                                    || form.cancels()
                                    || shared.stream()
                                            .anyMatch(word ->
                                                    profile.anySampleWith(List.of(word), SentenceForm::negates))));
        }
        return form.cancels()
                || !profile.anySampleWith(shared, SentenceForm::negates)
                || profile.anySampleWith(shared, sample -> !sample.negates());
    }

    private boolean negatesAlike(SentenceForm sample, SentenceForm sentence) {
        return sample.negates()
                && (sample.cancels() || !sentence.cancels())
                && (sample.acts() || !sentence.acts() || profile.cancels());
    }

    private boolean mayBeVerb(ContentWord word) {
        return reading.utterance().isUnspaced(word.from()) || !profile.hasNoun(word);
    }

    private boolean acceptsCancellation(SentenceForm form) {
        List<ContentWord> shared = reading.sharedWords();
        return profile.cancels()
                || (form.asks() && profile.answersQuestions())
                || (!shared.isEmpty() && profile.anySampleWith(shared, SentenceForm::cancels));
    }

    private boolean acceptsQuestion(SentenceForm form) {
        return profile.answersQuestions() || (form.asksOpenly() && !profile.changesSomething());
    }

    /** "Read the list" has no question form, but must not change the list either. */
    private boolean asksOnlyForInformation(SentenceForm form) {
        return profile.destroys() && form.seeksInformation() && !form.cancels() && !form.negates();
    }

    /** "Move my booking" must not be answered with a list of the bookings. */
    private boolean asksOnlyForChange(SentenceForm form) {
        return form.acts()
                && !form.asks()
                && !form.seeksInformation()
                && profile.anySample(SentenceForm::asks)
                && !profile.anySample(sample -> sample.acts() && !sample.asks())
                && reading.otherWords().stream()
                        .limit(1)
                        .anyMatch(word ->
                                language.phrases(WordList.ACTION_VERBS).startsAt(reading.utterance(), word.from()));
    }

    private int firstWord() {
        return language.skipAll(reading.utterance(), 0, WordList.OPENERS, WordList.COURTESIES);
    }

    /** Whether the sentence says "off" where the samples only say "on", and nothing else ties it to this intent. */
    private boolean saysTheOpposite() {
        return language.opposites().stream()
                .anyMatch(pair -> says(pair.word())
                        && !says(pair.opposite())
                        && profile.samplesHave(pair.opposite())
                        && !profile.samplesHave(pair.word())
                        && !(profile.destroys() && reading.form(false).cancels()));
    }

    private boolean says(PhraseSet word) {
        return word.wordsIn(reading.utterance()).stream().anyMatch(at -> !reading.isInSlot(at));
    }

    /** "Unblock Friday" shares most of its letters with the sample "block {date}". */
    private boolean reversesVerb() {
        Set<String> verbs = profile.verbs();
        return !profile.cancels()
                && reading.otherWords().stream()
                        .filter(word -> !profile.hasForm(word.form()))
                        .flatMap(word -> language.list("reversing-prefixes").stream()
                                .map(prefix -> language.split(prefix).key())
                                .filter(prefix -> word.form().startsWith(prefix)
                                        && verbs.stream().noneMatch(verb -> verb.startsWith(prefix)))
                                .map(prefix -> new ContentWord(
                                        word.form().substring(prefix.length()), word.from(), word.to(), false)))
                        .anyMatch(rest -> rest.resemblesAny(verbs));
    }

    /** An intent that destroys data needs a verb that says so. Its nouns alone are not enough. */
    private boolean asksToDestroy(SentenceForm form) {
        return form.cancels()
                || form.negates()
                || reading.sharedWords().stream().anyMatch(word -> !profile.hasNoun(word));
    }

    /** "Clear milk from the list" names one part of the thing that the sample "clear the list" destroys as a whole. */
    private boolean namesOnePart() {
        if (profile.intent().slots().stream()
                .anyMatch(slot -> SlotTypeKind.of(slot.type()) != SlotTypeKind.FORMATTED)) {
            return false;
        }
        TokenizedUtterance utterance = reading.utterance();
        BitSet verbs = language.wordsIn(utterance, WordList.CANCELLATIONS);
        return reading.unexplainedWords().stream()
                .filter(word -> utterance.isUnspaced(word.from())
                        ? word.to() < utterance.size()
                                && language.is(WordList.OBJECT_MARKERS, utterance.form(word.to()))
                        : verbs.get(word.to())
                                || (verbs.previousSetBit(word.from()) >= 0
                                        && language.phrases(WordList.PREPOSITIONS)
                                                .startsAt(utterance, word.to())))
                .anyMatch(word -> reading.sharedWords().stream()
                        .anyMatch(noun -> profile.hasNoun(noun)
                                && (noun.from() > word.from() || utterance.isUnspaced(noun.from()))));
    }

    /** "Put milk on the list?" is a command despite its question mark. */
    private boolean startsWithVerbOfSample() {
        TokenizedUtterance utterance = reading.utterance();
        int first = firstWord();
        return first < utterance.size()
                && !utterance.words().get(first).corrected()
                && profile.verbs().contains(utterance.form(first));
    }

    private boolean hasDateOrTimeSlot() {
        return profile.hasSlotOfType(BuiltInType.DATE.slotType()) || profile.hasSlotOfType(BuiltInType.TIME.slotType());
    }
}
