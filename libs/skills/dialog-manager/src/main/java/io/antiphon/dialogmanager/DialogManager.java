package io.antiphon.dialogmanager;

import io.antiphon.acdl.engine.AcdlEngine;
import io.antiphon.acdl.engine.InterpretedInput;
import io.antiphon.conversation.Choices;
import io.antiphon.conversation.Decision;
import io.antiphon.conversation.Input;
import io.antiphon.conversation.Intent;
import io.antiphon.conversation.Reply;
import io.antiphon.conversation.Speech;
import io.antiphon.interactionmodel.InteractionModel;
import io.antiphon.understanding.IntentCandidate;
import io.antiphon.understanding.LanguageUnderstander;
import io.antiphon.understanding.UnderstandingContext;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The dialogs of one skill in one locale. Safe for any number of threads.
 *
 * <pre>{@code
 * Hearing hearing = dialogs.hear(new Input.Text("a latte"), memory, now);
 * Dialogs.Outcome outcome = dialogs.respond(hearing, skill);
 * }</pre>
 */
public final class DialogManager {

    /** What to tell the user, and what to hand in with their next turn. */
    public record DialogResult(Reply reply, DialogMemory memory, List<Decision> trace) {}

    /** What a user has made of a yes-or-no question of the platform's. */
    public enum YesNoAnswer {
        YES,
        NO,
        UNCLEAR,
        SOMETHING_ELSE
    }

    private final InteractionModel model;
    private final LanguageUnderstander understander;
    private final DialogTexts texts;
    private final InputInterpreter interpreter;
    private final ExternalIntentMapper externalIntents;

    private final ChoiceMatcher choiceMatcher;
    private final DialogTurn.Parts parts;
    private final NotUnderstoodHandler fallbacks;
    private final @Nullable AcdlEngine engine;

    /**
     * Sets the dialogs up.
     *
     * @param engine for the dialogs that the skill has in ACDL, if any
     * @param skillName what to call the skill when asking for a permission
     * @param takesFallback whether the skill may be sent {@code AMAZON.FallbackIntent}
     */
    public DialogManager(
            InteractionModel model,
            LanguageUnderstander understander,
            @Nullable AcdlEngine engine,
            Locale locale,
            String skillName,
            boolean takesFallback,
            DialogLimits limits) {
        this.model = model;
        this.understander = understander;
        this.texts = new DialogTexts(locale);
        var consents = new PermissionConsentDialog(texts, skillName);
        this.choiceMatcher = new ChoiceMatcher(model, understander);
        this.interpreter = new InputInterpreter(model, understander, consents, choiceMatcher);

        this.externalIntents = new ExternalIntentMapper(model, locale);
        this.engine = engine;
        this.fallbacks = new NotUnderstoodHandler(texts, takesFallback);
        this.parts = new DialogTurn.Parts(
                interpreter,
                new DialogDirectiveHandler(model, understander),
                new DialogModelRunner(model, new DialogPromptRenderer(model, texts)),
                consents,
                engine,
                limits);
    }

    /**
     * Understands an input in the light of any pending question.
     *
     * @param now in the user's time zone
     */
    public UnderstoodInput understand(Input input, DialogMemory memory, ZonedDateTime now) {
        if (engine == null) {
            return interpreter.interpret(input, memory, now);
        }
        boolean opening = input instanceof Input.Launch;
        DialogMemory known = opening ? DialogMemory.EMPTY : memory;
        UnderstoodInput understoodInput = isForEngine(engine, input, known)
                ? understandWithEngine(engine, input, known, now)
                : interpreter.interpret(input, known, now);
        return !opening && understoodInput.understanding().input() instanceof Input.Launch
                ? understand(new Input.Launch(), memory, now)
                : understoodInput;
    }

    /** The same for what another platform has recognised. Only we know our open question, so the words answer that. */
    public UnderstoodInput understand(ExternalRecognition externalRecognition, DialogMemory memory, ZonedDateTime now) {
        var words = new Input.Text(externalRecognition.words());
        boolean opening = externalRecognition.input() instanceof Input.Launch && memory.floor() == null;
        if (engine != null && !opening && !words.text().isBlank() && isForEngine(engine, words, memory)) {
            return understand(words, memory, now);
        }
        Optional<Input> known = externalIntents.toModelIntent(externalRecognition, now);
        return understand(
                interpreter.prefersOwnUnderstanding(externalRecognition, known, memory, now)
                        ? words
                        : known.orElse(externalRecognition.input()),
                memory,
                now);
    }

    /** What the words may have meant to whoever has the floor, the likeliest first. */
    public List<IntentCandidate> candidates(Input.Text words, DialogMemory memory, ZonedDateTime now) {
        return engine != null && isForEngine(engine, words, memory)
                ? engine.candidates(words.text(), memory.understandingContext(now))
                : understander.candidates(words.text(), memory.understandingContext(now));
    }

    public PlatformPhrases platformPhrases() {
        return new PlatformPhrases(model, texts);
    }

    public Reply askYesOrNo(String question) {
        return Reply.ask(question).withReprompt(Speech.plain(question)).with(texts.yesAndNo());
    }

    public YesNoAnswer understandYesOrNo(Input answer, ZonedDateTime now) {
        return interpreter.interpretYesOrNo(answer, UnderstandingContext.at(now));
    }

    /** The choice that an intent or a touch makes, where the platform passes on no words. Empty if it is a request of its own. */
    public Optional<Input> findSelection(Input input, Choices offered, ZonedDateTime now) {
        UnderstandingContext understandingContext = UnderstandingContext.at(now);
        return (input instanceof Intent intent
                        ? choiceMatcher.matchByIntent(intent, offered, understandingContext)
                        : choiceMatcher.match(input, offered, understandingContext))
                .map(ChoiceMatcher::selectedEvent);
    }

    /** Calls the skill as often as the dialog needs: not at all for a question of the model's, and twice to chain. */
    public <E extends Exception> DialogResult respond(UnderstoodInput understoodInput, DialogSkill<E> skill)
            throws E, InvalidReplyException {
        return fallbacks.handles(understoodInput.firstAction())
                ? fallbacks.respond(understoodInput.memory(), skill)
                : new DialogTurn<>(parts, understoodInput, skill).run();
    }

    /** A question of the skill's is answered to the skill, whoever has the floor. */
    private boolean isForEngine(AcdlEngine engine, Input input, DialogMemory memory) {
        boolean hasFloor =
                memory.pending() == null && !AcdlDialogState.of(memory, engine).skills();
        return switch (input) {
            case Intent intent ->
                (model.intent(intent.name()).isEmpty() || intent.name().startsWith("AMAZON."))
                        && (hasFloor || engine.hasEvent(intent.name()));
            case Input.Event event -> hasFloor && event.name().equals(Input.Event.NO_INPUT);
            case Input.SessionEnded ended -> false;
            default -> hasFloor;
        };
    }

    private static UnderstoodInput understandWithEngine(
            AcdlEngine engine, Input input, DialogMemory memory, ZonedDateTime now) {
        AcdlDialogState acdlDialogState = AcdlDialogState.of(memory, engine);
        InterpretedInput interpretedInput =
                engine.understand(input, acdlDialogState.engine(), memory.understandingContext(now));
        return new UnderstoodInput(
                input,
                interpretedInput.understanding(),
                new DialogAction.RunAcdlEngine(interpretedInput),
                new DialogMemory(
                        null,
                        memory.entities(),
                        null,
                        new AcdlDialogState(false, acdlDialogState.engine(), acdlDialogState.knownToSkill())),
                now);
    }
}
