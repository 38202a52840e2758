package io.antiphon.understanding;

import io.antiphon.conversation.Confirmation;
import io.antiphon.conversation.Intent;
import io.antiphon.conversation.Slot;
import io.antiphon.interactionmodel.IntentDefinition;
import io.antiphon.interactionmodel.InteractionModel;
import io.antiphon.interactionmodel.SlotDefinition;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * Understands one locale of one skill. Safe for any number of threads.
 *
 * <pre>{@code
 * Understander understander = Understander.train(model, Locale.US);
 * understander.understand("could I get a large latte", Situation.at(now));
 * }</pre>
 */
public final class Understander {

    /** Text with more characters than this is no request to a skill, and is not understood. */
    public static final int LONGEST_TEXT = 2000;

    private final InteractionModel model;
    private final Lexicon lexicon;
    private final IntentClassifier classifier;
    private final Recogniser recogniser;
    private final Answers answers;
    private final Picks picks;

    private Understander(InteractionModel model, Locale locale, byte[] learnt) {
        if (Language.of(locale).isEnglish()) {
            // The first load takes a second or two, in which the model's words can be indexed.
            Thread.ofPlatform().name("sentence-model-loader").daemon().start(SentenceEncoder::shared);
        }
        this.model = model;
        this.lexicon = new Lexicon(model, locale);
        var examples = new Examples(model, lexicon);
        var slots = new SlotFinder(lexicon, examples);
        this.classifier = new IntentClassifier(new Lessons(model, examples, lexicon.language()), lexicon, learnt);
        this.recogniser = new Recogniser(model, lexicon, examples, classifier, slots);
        this.picks = new Picks(lexicon.language(), locale);
        this.answers = new Answers(model, lexicon, recogniser, slots);
    }

    public static Understander train(InteractionModel model, Locale locale) {
        return new Understander(model, locale, new byte[0]);
    }

    /** Spares most of the training with the bytes of {@link #learnt}. It trains if they are not for this very model. */
    public static Understander restore(InteractionModel model, Locale locale, byte[] learnt) {
        return new Understander(model, locale, learnt);
    }

    public byte[] learnt() {
        return classifier.toBytes();
    }

    /** Whether it was restored with no need to train. */
    public boolean wasRestored() {
        return classifier.reusedStoredBytes();
    }

    /** Gives {@code AMAZON.FallbackIntent} for text that belongs to no intent. */
    public Understanding understand(String text, Situation situation) {
        return text.length() > LONGEST_TEXT
                ? Understanding.fallback(1)
                : recogniser.recognise(lexicon.read(text, situation), situation, true);
    }

    /** Gives the best of the model's intents, however poor it is. */
    public Understanding bestIntent(String text, Situation situation) {
        return recogniser.recognise(
                lexicon.read(text.substring(0, Math.min(text.length(), LONGEST_TEXT)), situation), situation, false);
    }

    /** How the classifier ranks the model's intents, the likeliest first. Samples and open questions go before it. */
    public List<Candidate> candidates(String text, Situation situation) {
        return text.length() > LONGEST_TEXT ? List.of() : classifier.candidates(lexicon.read(text, situation));
    }

    public Answer answer(Question question, String text, Situation situation) {
        return text.length() > LONGEST_TEXT
                ? new Answer.Unclear()
                : answers.read(question, lexicon.read(text, situation), situation);
    }

    /** For a request that is over or about to be: only words that do nothing but change its values, as "what about Friday" does. */
    public Answer revision(Question question, String text, Situation situation) {
        return text.length() > LONGEST_TEXT
                ? new Answer.Unclear()
                : answers.revision(question, lexicon.read(text, situation), situation);
    }

    /** The usual words for one of Amazon's standard intents. Empty for any other intent. */
    public static Optional<String> standardPhrase(String intent, Locale locale) {
        return Language.of(locale).firstPhraseOf(intent);
    }

    /** Whether the text is just a phrase for yes or for no. */
    public static Confirmation yesOrNo(String text, Locale locale) {
        Language language = Language.of(locale);
        return new StandardIntents(List.of(Intent.YES, Intent.NO), language)
                .find(language.split(text))
                .map(intent -> intent.equals(Intent.YES) ? Confirmation.CONFIRMED : Confirmation.DENIED)
                .orElse(Confirmation.NONE);
    }

    /** Whether the text names nothing, as "another" and "there" do. */
    public boolean isVague(String text) {
        Language language = lexicon.language();
        Utterance words = language.split(text);
        // A lone function word may be a name, as Will and May are.
        return words.forms(0, words.size()).stream()
                .allMatch(form -> language.is(Language.WordList.VAGUE, form)
                        || (language.isFunctionWord(form) && text.equals(text.toLowerCase(Locale.ROOT))));
    }

    public Stance stance(String text, Situation situation) {
        return new Stance(lexicon.read(text.length() > LONGEST_TEXT ? "" : text, situation), lexicon.language());
    }

    /** The index of the item that the text chooses, by a name of it or by its place. Each item has its names. */
    public Optional<Integer> pick(List<List<String>> items, String text, Situation situation) {
        return text.length() > LONGEST_TEXT ? Optional.empty() : picks.among(items, text, situation);
    }

    /** Looks up the values of an intent's slots that come without resolutions, and adds the slots that are absent. */
    public Intent resolve(Intent intent, Situation situation) {
        var entities = new Catalog(situation.entities(), lexicon.language());
        var values = new SlotValues(lexicon);
        var slots = new LinkedHashMap<>(intent.slots());
        for (SlotDefinition definition :
                model.intent(intent.name()).map(IntentDefinition::slots).orElse(List.of())) {
            Slot given = slots.getOrDefault(definition.name(), Slot.unfilled(definition.name()));
            slots.put(
                    definition.name(),
                    new Slot(
                            given.name(),
                            given.values().stream()
                                    .map(value -> value.resolutions().isEmpty()
                                            ? values.resolve(definition, value.value(), entities)
                                            : value)
                                    .toList(),
                            given.confirmation()));
        }
        return new Intent(intent.name(), slots, intent.confirmation(), intent.dialogState());
    }
}
