package io.antiphon.understanding;

import io.antiphon.builtintypes.BuiltInType;
import io.antiphon.conversation.Confirmation;
import io.antiphon.conversation.Intent;
import io.antiphon.conversation.Slot;
import io.antiphon.interactionmodel.IntentDefinition;
import io.antiphon.interactionmodel.InteractionModel;
import io.antiphon.interactionmodel.SlotDefinition;
import io.antiphon.sentencemodels.SentenceEncoder;
import io.antiphon.sentencemodels.SentenceEncoders;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/**
 * Turns text into an intent with slots, for one locale of one skill. The class is thread-safe.
 *
 * <pre>{@code
 * LanguageUnderstander understander = LanguageUnderstander.train(model, Locale.US);
 * understander.understand("could I get a large latte", UnderstandingContext.at(now));
 * }</pre>
 */
public final class LanguageUnderstander {

    /** Longer text, in characters, is not a realistic request to a skill, and is treated as not understood. */
    public static final int MAX_TEXT_LENGTH = 2000;

    private final InteractionModel model;
    private final SkillVocabulary vocabulary;
    private final IntentClassifier classifier;
    private final IntentRecognizer intentRecognizer;
    private final AnswerRecognizer answerRecognizer;
    private final ListItemMatcher listItemMatcher;

    private LanguageUnderstander(InteractionModel model, Locale locale, SentenceEncoder encoder, byte[] storedWeights) {
        this.model = model;
        this.vocabulary = new SkillVocabulary(model, locale);
        var expander = new SampleExpander(model, vocabulary);
        var slots = new SlotFinder(vocabulary, expander);
        this.classifier = new IntentClassifier(
                new IntentTrainingSet(model, expander, vocabulary.language(), encoder),
                vocabulary,
                encoder,
                storedWeights);
        this.intentRecognizer = new IntentRecognizer(model, vocabulary, expander, classifier, slots);
        this.listItemMatcher = new ListItemMatcher(vocabulary.language(), locale);
        this.answerRecognizer = new AnswerRecognizer(model, vocabulary, intentRecognizer, slots);
    }

    /** Trains the intent classifier on the model's samples, without any pulled sentence model. */
    public static LanguageUnderstander train(InteractionModel model, Locale locale) {
        return train(model, locale, SentenceEncoders.bundled(locale));
    }

    public static LanguageUnderstander train(InteractionModel model, Locale locale, SentenceEncoder encoder) {
        return new LanguageUnderstander(model, locale, encoder, new byte[0]);
    }

    /**
     * Skips most of the training by using the bytes from {@link #toBytes}. It trains anyway if the bytes are for
     * another model or another encoder.
     */
    public static LanguageUnderstander restore(
            InteractionModel model, Locale locale, SentenceEncoder encoder, byte[] storedWeights) {
        return new LanguageUnderstander(model, locale, encoder, storedWeights);
    }

    /** Restores a model that was trained without any pulled sentence model. */
    public static LanguageUnderstander restore(InteractionModel model, Locale locale, byte[] storedWeights) {
        return restore(model, locale, SentenceEncoders.bundled(locale), storedWeights);
    }

    /** Returns the trained weights, which {@link #restore} accepts. */
    public byte[] toBytes() {
        return classifier.toBytes();
    }

    /** Whether {@link #restore} could use the stored bytes without training. */
    public boolean wasRestored() {
        return classifier.reusedStoredBytes();
    }

    /**
     * Understands text when no question is pending. Returns {@code AMAZON.FallbackIntent} for text that fits no intent.
     */
    public UnderstandingResult understand(String text, UnderstandingContext context) {
        return text.length() > MAX_TEXT_LENGTH
                ? UnderstandingResult.fallback(1)
                : intentRecognizer.recognize(vocabulary.analyze(text, context), context, true);
    }

    /** Returns the model's best intent, however low its confidence is. */
    public UnderstandingResult bestIntent(String text, UnderstandingContext context) {
        return intentRecognizer.recognize(
                vocabulary.analyze(text.substring(0, Math.min(text.length(), MAX_TEXT_LENGTH)), context),
                context,
                false);
    }

    /**
     * Returns the classifier's ranking of the intents, with the most likely first. In a real turn, an exact sample or a
     * pending question takes precedence over this ranking.
     */
    public List<IntentCandidate> candidates(String text, UnderstandingContext context) {
        return text.length() > MAX_TEXT_LENGTH ? List.of() : classifier.candidates(vocabulary.analyze(text, context));
    }

    /** Understands text as the response to a pending question. */
    public InterpretedAnswer understandAnswer(DialogQuestion question, String text, UnderstandingContext context) {
        UnderstandingContext inDialog = withPartOfDay(context, question.intent());
        return text.length() > MAX_TEXT_LENGTH
                ? new InterpretedAnswer.Unclear()
                : answerRecognizer.recognize(question, vocabulary.analyze(text, inDialog), inDialog);
    }

    /** After "a table for tomorrow night", the answer "at 8" means 20:00. */
    private UnderstandingContext withPartOfDay(UnderstandingContext context, Intent soFar) {
        return model.intent(soFar.name()).stream()
                .flatMap(intent -> intent.slots().stream())
                .filter(slot -> slot.type().equals(BuiltInType.TIME.slotType()))
                .flatMap(slot -> soFar.value(slot.name()).stream())
                .filter(Set.of("MO", "AF", "EV", "NI")::contains)
                .findFirst()
                .map(part -> new UnderstandingContext(context.now(), context.entities(), part))
                .orElse(context);
    }

    /**
     * Understands text as a correction of a request that is finished or about to finish. It accepts only text that does
     * nothing but change slot values, such as "what about Friday".
     */
    public InterpretedAnswer understandCorrection(DialogQuestion question, String text, UnderstandingContext context) {
        return text.length() > MAX_TEXT_LENGTH
                ? new InterpretedAnswer.Unclear()
                : answerRecognizer.recognizeCorrection(question, vocabulary.analyze(text, context), context);
    }

    /** Returns the usual phrase for one of Amazon's standard intents, or empty for any other intent. */
    public static Optional<String> standardPhrase(String intent, Locale locale) {
        return LanguageWordLists.of(locale).firstPhraseOf(intent);
    }

    /** Returns CONFIRMED or DENIED if the whole text is a phrase for yes or no, and otherwise NONE. */
    public static Confirmation yesOrNo(String text, Locale locale) {
        LanguageWordLists language = LanguageWordLists.of(locale);
        return new StandardIntentMatcher(List.of(Intent.YES, Intent.NO), language)
                .find(language.split(text))
                .map(intent -> intent.equals(Intent.YES) ? Confirmation.CONFIRMED : Confirmation.DENIED)
                .orElse(Confirmation.NONE);
    }

    /** Whether the text names nothing specific, such as "another" or "there". */
    public boolean isVague(String text) {
        LanguageWordLists language = vocabulary.language();
        TokenizedUtterance words = language.split(text);
        // A capitalized function word may be a name, such as Will or May.
        return words.forms(0, words.size()).stream()
                .allMatch(form -> language.is(LanguageWordLists.WordList.VAGUE, form)
                        || (language.isFunctionWord(form) && text.equals(text.toLowerCase(Locale.ROOT))));
    }

    public UtteranceFormAnalyzer analyze(String text, UnderstandingContext context) {
        return new UtteranceFormAnalyzer(
                vocabulary.analyze(text.length() > MAX_TEXT_LENGTH ? "" : text, context), vocabulary.language());
    }

    /**
     * Returns the index of the list item that the text chooses by name or by position. Each item is a list of its
     * names.
     */
    public Optional<Integer> matchListItem(List<List<String>> items, String text, UnderstandingContext context) {
        return text.length() > MAX_TEXT_LENGTH ? Optional.empty() : listItemMatcher.match(items, text, context);
    }

    /**
     * Adds entity resolutions to the slot values that have none, and adds the intent's missing slots as unfilled slots.
     */
    public Intent resolve(Intent intent, UnderstandingContext context) {
        var entities = new SlotValueCatalog(context.entities(), vocabulary.language());
        var values = new SlotValueResolver(vocabulary);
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
