package io.antiphon.understanding;

import io.antiphon.conversation.Confirmation;
import io.antiphon.conversation.Intent;
import io.antiphon.conversation.Slot;
import io.antiphon.interactionmodel.IntentDefinition;
import io.antiphon.interactionmodel.InteractionModel;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Decides what a sentence means when a question is pending. */
final class Answers {

    /** The confidence from which a paraphrase of another intent is a change of topic. */
    private static final double CLEAR = 0.6;
    /** The same for one that shares no telling word with that intent's samples. */
    private static final double CLEAR_WITHOUT_A_CUE = 0.8;
    /** Fewer words than this may well be a name. */
    private static final int SHORTEST_PARAPHRASE = 3;

    private record Topic(String intent, @Nullable String slot) {}

    private final InteractionModel model;
    private final Lexicon lexicon;
    private final Language language;
    private final Recogniser recogniser;
    private final SlotFinder finder;
    private final Map<Topic, AnswerSlots> byTopic = new ConcurrentHashMap<>();

    Answers(InteractionModel model, Lexicon lexicon, Recogniser recogniser, SlotFinder finder) {
        this.model = model;
        this.lexicon = lexicon;
        this.language = lexicon.language();
        this.recogniser = recogniser;
        this.finder = finder;
    }

    Answer read(Question question, Sentence sentence, Situation situation) {
        if (sentence.size() == 0) {
            return new Answer.Unclear();
        }
        if (question.yesOrNo() && language.isAside(sentence.utterance())) {
            return new Answer.Unclear();
        }
        return question.yesOrNo() ? confirmation(question, sentence, situation) : value(question, sentence, situation);
    }

    Answer revision(Question question, Sentence sentence, Situation situation) {
        Sentence rest = after(Particles.of(sentence.utterance(), language), sentence, situation);
        if (rest.size() == 0 || language.isAside(rest.utterance())) {
            return new Answer.Unclear();
        }
        AnswerSlots slots = slotsFor(question);
        boolean introduced = language.phrases(Language.WordList.LEAD_INS).occurIn(rest.utterance());
        List<Fill> fills = slots.find(rest, introduced && slots.asksFor(SlotKind.NAME));
        return !fills.isEmpty()
                        && isComment(rest, fills, slots.intent(), Language.WordList.LEAD_INS, Language.WordList.OPENERS)
                ? new Answer.Given(Confirmation.NONE, slots(fills, rest))
                : new Answer.Unclear();
    }

    private Answer value(Question question, Sentence sentence, Situation situation) {
        AnswerSlots slots = slotsFor(question);
        Optional<List<Fill>> exact = slots.exact(sentence);
        if (exact.isPresent()) {
            return new Answer.Given(Confirmation.NONE, slots(exact.get(), sentence));
        }
        boolean anyText = slots.asksFor(SlotKind.QUERY);
        if (!anyText && language.isAside(sentence.utterance())) {
            return new Answer.Unclear();
        }
        Optional<Understanding> other = interruption(slots, sentence, situation);
        if (other.isPresent()) {
            return new Answer.Other(other.get());
        }
        Particles particles =
                anyText ? new Particles(Confirmation.NONE, 0) : Particles.of(sentence.utterance(), language);
        Sentence rest = after(particles, sentence, situation);
        List<Slot> given = slots(slots.find(rest, particles.verdict() != Confirmation.DENIED), rest);
        if (given.isEmpty() && rest.size() > 0) {
            // In "no cheese" the particle may be a value that the type lists.
            given = slots(particleAsValue(question, slots.intent(), sentence, rest), sentence);
        }
        if (given.isEmpty()) {
            return particles.verdict() == Confirmation.DENIED
                    ? new Answer.Other(new Understanding(Intent.of(Intent.NO), 1))
                    : new Answer.Unclear();
        }
        return new Answer.Given(Confirmation.NONE, given);
    }

    private List<Fill> particleAsValue(Question question, IntentDefinition intent, Sentence sentence, Sentence rest) {
        return Optional.ofNullable(question.slot())
                .flatMap(intent::slot)
                .filter(slot ->
                        rest.utterance().key().equalsIgnoreCase(slot.name()) || isComment(rest, List.of(), intent))
                .flatMap(slot -> sentence.value(slot.type(), 0, sentence.size() - rest.size())
                        .map(value -> new Fill(slot, 0, value.to())))
                .stream()
                .toList();
    }

    private Answer confirmation(Question question, Sentence sentence, Situation situation) {
        AnswerSlots slots = slotsFor(question);
        Particles particles = Particles.of(sentence.utterance(), language);
        Confirmation verdict = particles.verdict();
        Sentence rest = after(particles, sentence, situation);
        if (rest.size() == 0) {
            return verdict == Confirmation.NONE ? new Answer.Unclear() : new Answer.Given(verdict, List.of());
        }
        Optional<Understanding> other =
                interruption(slots, rest, situation).filter(found -> !found.is(Intent.YES) && !found.is(Intent.NO));
        if (other.isPresent()) {
            return new Answer.Other(other.get());
        }
        // "No, Robert" gives a name, but of a list's values only a listed one corrects without "make it".
        boolean introduced = language.phrases(Language.WordList.LEAD_INS).occurIn(rest.utterance());
        List<Fill> fills = slots.find(
                rest,
                verdict == Confirmation.DENIED
                        && !isComment(rest, List.of(), slots.intent())
                        && !slots.asksFor(SlotKind.QUERY)
                        && (introduced || slots.asksFor(SlotKind.NAME)));
        List<Slot> corrections = slots(fills, rest).stream()
                .filter(slot -> !isCurrent(slot, question.intent()))
                .toList();
        if (!corrections.isEmpty()) {
            return new Answer.Given(verdict, corrections);
        }
        if (verdict == Confirmation.DENIED) {
            return new Answer.Given(verdict, List.of());
        }
        return verdictOf(verdict, rest, fills, slots.intent());
    }

    /** Only words that we know can make a yes. */
    private Answer verdictOf(Confirmation particles, Sentence rest, List<Fill> fills, IntentDefinition intent) {
        Utterance words = rest.utterance();
        if (!isComment(rest, fills, intent)
                || language.phrases(Language.WordList.DOUBTS).occurIn(words)) {
            return new Answer.Unclear();
        }
        if (language.phrases(Language.WordList.NEGATIONS).occurIn(words)) {
            return particles == Confirmation.NONE
                    ? new Answer.Given(Confirmation.DENIED, List.of())
                    : new Answer.Unclear();
        }
        boolean agrees = particles == Confirmation.CONFIRMED
                || (language.phrases(Language.WordList.AGREEMENTS).occurIn(words)
                        && !words.text().contains("?"));
        return agrees ? new Answer.Given(Confirmation.CONFIRMED, List.of()) : new Answer.Unclear();
    }

    /** Whether the sentence brings nothing new, as "that's the one" and "that is not right" do. */
    private boolean isComment(
            Sentence sentence, List<Fill> fills, IntentDefinition intent, Language.WordList... alsoEmpty) {
        Utterance words = sentence.utterance();
        for (int at = 0; at < words.size(); ) {
            int word = at;
            String form = words.form(at);
            boolean familiar = language.isFunctionWord(form)
                    || lexicon.intentsWith(form).contains(intent.name())
                    || fills.stream().anyMatch(fill -> fill.covers(word))
                    || sentence.sureValues()
                            .anyMatch(value -> value.from() <= word && word < value.to() && language.isReserved(words));
            at = Stream.concat(
                            Stream.of(alsoEmpty).map(language::phrases),
                            Stream.of(
                                    language.phrases(Language.WordList.AGREEMENTS),
                                    language.phrases(Language.WordList.COURTESIES),
                                    language.standard(Intent.YES),
                                    language.standard(Intent.NO)))
                    .mapToInt(phrases -> phrases.skip(words, word))
                    .reduce(familiar ? at + 1 : at, Math::max);
            if (at == word) {
                return false;
            }
        }
        return true;
    }

    private Optional<Understanding> interruption(AnswerSlots slots, Sentence sentence, Situation situation) {
        return recogniser
                .standard(sentence)
                .or(() -> Optional.of(recogniser.recognise(sentence, situation, true))
                        .filter(found ->
                                !found.isFallback() && !found.is(slots.intent().name()))
                        .filter(found -> recogniser.isInvocation(sentence) || changesTopic(found, slots, sentence)));
    }

    private boolean changesTopic(Understanding found, AnswerSlots slots, Sentence sentence) {
        if (!(found.input() instanceof Intent other)) {
            return false;
        }
        IntentDefinition own = slots.intent();
        List<KnownValue> values = sentence.sureValues()
                .filter(value ->
                        own.slots().stream().anyMatch(slot -> slot.type().equals(value.type())))
                .toList();
        Utterance words = sentence.utterance();
        boolean cue = IntStream.range(0, words.size())
                .filter(i -> values.stream().noneMatch(value -> value.from() <= i && i < value.to()))
                .mapToObj(words::form)
                .filter(form -> !language.lists(form))
                .map(lexicon::intentsWith)
                .anyMatch(intents -> intents.contains(other.name()) && !intents.contains(own.name()));
        boolean hasSlots =
                other.slots().values().stream().anyMatch(slot -> !slot.values().isEmpty());
        if (found.confidence() == 1) {
            return cue || (values.isEmpty() && !hasSlots);
        }
        boolean mayBeAValue = slots.asksFor(SlotKind.QUERY)
                || ((slots.asksFor(SlotKind.NAME) || slots.asksFor(SlotKind.CUSTOM))
                        && words.length(0, words.size()) < SHORTEST_PARAPHRASE);
        boolean bringsNothing = values.isEmpty()
                && !hasSlots
                && !language.phrases(Language.WordList.LEAD_INS).occurIn(words);
        return !mayBeAValue
                && (cue ? found.confidence() >= CLEAR : bringsNothing && found.confidence() >= CLEAR_WITHOUT_A_CUE);
    }

    private Sentence after(Particles particles, Sentence sentence, Situation situation) {
        return particles.end() == 0
                ? sentence
                : lexicon.read(sentence.utterance().textFrom(particles.end()), situation);
    }

    private List<Slot> slots(List<Fill> fills, Sentence sentence) {
        var values = new SlotValues(lexicon);
        return fills.stream()
                .map(Fill::slot)
                .distinct()
                .map(slot -> values.slot(slot, fills, sentence))
                .toList();
    }

    private static boolean isCurrent(Slot slot, Intent intent) {
        Function<Slot, List<String>> meaning = each -> each.values().stream()
                .map(value -> value.canonical().toLowerCase(Locale.ROOT))
                .toList();
        Slot current = intent.slots().get(slot.name());
        return current != null && meaning.apply(current).equals(meaning.apply(slot));
    }

    private AnswerSlots slotsFor(Question question) {
        String name = question.intent().name();
        return byTopic.computeIfAbsent(new Topic(name, question.slot()), topic -> {
            IntentDefinition intent = model.intent(name).orElse(new IntentDefinition(name, List.of(), List.of()));
            return new AnswerSlots(
                    intent,
                    Optional.ofNullable(topic.slot()).flatMap(intent::slot).orElse(null),
                    lexicon,
                    finder);
        });
    }
}
