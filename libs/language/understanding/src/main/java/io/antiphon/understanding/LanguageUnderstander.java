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
public final class LanguageUnderstander {

    /** Text with more characters than this is no request to a skill, and is not understood. */
    public static final int MAX_TEXT_LENGTH = 2000;

    private final InteractionModel model;
    private final SkillVocabulary vocabulary;
    private final IntentClassifier classifier;
    private final IntentRecognizer intentRecognizer;
    private final AnswerRecognizer answerRecognizer;
    private final ListItemMatcher listItemMatcher;

    private LanguageUnderstander(InteractionModel model, Locale locale, byte[] learnt) {
        if (LanguageWordLists.of(locale).isEnglish()) {
            // The first load takes a second or two, in which the model's words can be indexed.
            Thread.ofPlatform().name("sentence-model-loader").daemon().start(SentenceEncoder::shared);
        }
        this.model = model;
        this.vocabulary = new SkillVocabulary(model, locale);
        var expander = new SampleExpander(model, vocabulary);
        var slots = new SlotFinder(vocabulary, expander);
        this.classifier =
                new IntentClassifier(new IntentTrainingSet(model, expander, vocabulary.language()), vocabulary, learnt);
        this.intentRecognizer = new IntentRecognizer(model, vocabulary, expander, classifier, slots);
        this.listItemMatcher = new ListItemMatcher(vocabulary.language(), locale);
        this.answerRecognizer = new AnswerRecognizer(model, vocabulary, intentRecognizer, slots);
    }

    public static LanguageUnderstander train(InteractionModel model, Locale locale) {
        return new LanguageUnderstander(model, locale, new byte[0]);
    }

    /** Spares most of the training with the bytes of {@link #toBytes}. It trains if they are not for this very model. */
    public static LanguageUnderstander restore(InteractionModel model, Locale locale, byte[] learnt) {
        return new LanguageUnderstander(model, locale, learnt);
    }

    public byte[] toBytes() {
        return classifier.toBytes();
    }

    /** Whether it was restored with no need to train. */
    public boolean wasRestored() {
        return classifier.reusedStoredBytes();
    }

    /** Gives {@code AMAZON.FallbackIntent} for text that belongs to no intent. */
    public UnderstandingResult understand(String text, UnderstandingContext context) {
        return text.length() > MAX_TEXT_LENGTH
                ? UnderstandingResult.fallback(1)
                : intentRecognizer.recognize(vocabulary.analyze(text, context), context, true);
    }

    /** Gives the best of the model's intents, however poor it is. */
    public UnderstandingResult bestIntent(String text, UnderstandingContext context) {
        return intentRecognizer.recognize(
                vocabulary.analyze(text.substring(0, Math.min(text.length(), MAX_TEXT_LENGTH)), context),
                context,
                false);
    }

    /** How the classifier ranks the model's intents, the likeliest first. Samples and open questions go before it. */
    public List<IntentCandidate> candidates(String text, UnderstandingContext context) {
        return text.length() > MAX_TEXT_LENGTH ? List.of() : classifier.candidates(vocabulary.analyze(text, context));
    }

    public QuestionAnswer understandAnswer(DialogQuestion question, String text, UnderstandingContext context) {
        return text.length() > MAX_TEXT_LENGTH
                ? new QuestionAnswer.Unclear()
                : answerRecognizer.recognize(question, vocabulary.analyze(text, context), context);
    }

    /** For a request that is over or about to be: only words that do nothing but change its values, as "what about Friday" does. */
    public QuestionAnswer understandCorrection(DialogQuestion question, String text, UnderstandingContext context) {
        return text.length() > MAX_TEXT_LENGTH
                ? new QuestionAnswer.Unclear()
                : answerRecognizer.recognizeCorrection(question, vocabulary.analyze(text, context), context);
    }

    /** The usual words for one of Amazon's standard intents. Empty for any other intent. */
    public static Optional<String> standardPhrase(String intent, Locale locale) {
        return LanguageWordLists.of(locale).firstPhraseOf(intent);
    }

    /** Whether the text is just a phrase for yes or for no. */
    public static Confirmation yesOrNo(String text, Locale locale) {
        LanguageWordLists language = LanguageWordLists.of(locale);
        return new StandardIntentMatcher(List.of(Intent.YES, Intent.NO), language)
                .find(language.split(text))
                .map(intent -> intent.equals(Intent.YES) ? Confirmation.CONFIRMED : Confirmation.DENIED)
                .orElse(Confirmation.NONE);
    }

    /** Whether the text names nothing, as "another" and "there" do. */
    public boolean isVague(String text) {
        LanguageWordLists language = vocabulary.language();
        TokenizedUtterance words = language.split(text);
        // A lone function word may be a name, as Will and May are.
        return words.forms(0, words.size()).stream()
                .allMatch(form -> language.is(LanguageWordLists.WordList.VAGUE, form)
                        || (language.isFunctionWord(form) && text.equals(text.toLowerCase(Locale.ROOT))));
    }

    public UtteranceAnalysis analyze(String text, UnderstandingContext context) {
        return new UtteranceAnalysis(
                vocabulary.analyze(text.length() > MAX_TEXT_LENGTH ? "" : text, context), vocabulary.language());
    }

    /** The index of the item that the text chooses, by a name of it or by its place. Each item has its names. */
    public Optional<Integer> matchListItem(List<List<String>> items, String text, UnderstandingContext context) {
        return text.length() > MAX_TEXT_LENGTH ? Optional.empty() : listItemMatcher.match(items, text, context);
    }

    /** Looks up the values of an intent's slots that come without resolutions, and adds the slots that are absent. */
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
