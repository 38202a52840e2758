package io.antiphon.dialogmanager;

import io.antiphon.acdl.engine.AcdlEngine;
import io.antiphon.conversation.Choices;
import io.antiphon.conversation.Decision;
import io.antiphon.conversation.Input;
import io.antiphon.conversation.Intent;
import io.antiphon.conversation.Reply;
import io.antiphon.conversation.Speech;
import io.antiphon.dialogmanager.DialogAction.ApplyConsent;
import io.antiphon.dialogmanager.DialogAction.CallSkill;
import io.antiphon.dialogmanager.DialogAction.ReplyToUser;
import io.antiphon.dialogmanager.DialogAction.RunAcdlEngine;
import io.antiphon.dialogmanager.DialogAction.RunDialogModel;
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
 * Runs the dialogs of one skill in one locale, as Alexa's dialog manager does. A turn has two steps: {@link #understand}
 * decides what the user's input means, and {@link #respond} acts on it until there is a reply for the user.
 *
 * <p>The class is thread-safe and keeps no state between turns. The caller stores the {@link DialogMemory} of the result,
 * and passes it in with the user's next input.
 *
 * <pre>{@code
 * UnderstoodInput understood = dialogManager.understand(new Input.Text("a latte"), memory, now);
 * DialogResult result = dialogManager.respond(understood, skill);
 * }</pre>
 */
public final class DialogManager {

    /**
     * The result of one turn.
     *
     * @param memory the state to pass in with the user's next input
     * @param trace the decisions that the ACDL engine made, if the skill has ACDL dialogs
     */
    public record DialogResult(Reply reply, DialogMemory memory, List<Decision> trace) {}

    /** How the user answered a yes-or-no question that the platform asked. */
    public enum YesNoAnswer {
        YES,
        NO,
        UNCLEAR,
        SOMETHING_ELSE
    }

    private final DialogTexts texts;
    private final PlatformPhraseMatcher platformPhrases;
    private final ChoiceMatcher choiceMatcher;
    private final InputInterpreter interpreter;
    private final InputInterpreterSelector inputInterpreterSelector;
    private final DialogModelRunner dialogModel;
    private final PermissionConsentDialog consentDialog;
    private final NotUnderstoodHandler notUnderstood;
    private final DialogTurn.Dependencies turnDependencies;

    /**
     * Creates the dialog manager for one locale of a skill.
     *
     * @param engine the engine for the skill's ACDL dialogs, or null if it has none
     * @param skillName the name by which a request for permissions refers to the skill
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
        this.texts = new DialogTexts(locale);
        this.platformPhrases = new PlatformPhraseMatcher(model, texts);
        this.choiceMatcher = new ChoiceMatcher(model, understander);
        this.consentDialog = new PermissionConsentDialog(texts, skillName);
        this.interpreter = new InputInterpreter(
                model, understander, consentDialog, choiceMatcher, new AmbiguousHourResolver(model, locale));
        this.inputInterpreterSelector =
                new InputInterpreterSelector(model, interpreter, new ExternalIntentMapper(model, locale), engine);
        this.dialogModel = new DialogModelRunner(model, new DialogPromptRenderer(model, texts));
        this.notUnderstood = new NotUnderstoodHandler(texts, takesFallback);
        this.turnDependencies = new DialogTurn.Dependencies(
                interpreter, new DialogDirectiveHandler(model, understander), consentDialog, engine, limits);
    }

    /**
     * Step 1 of a turn: understands the input, as an answer to the pending question or as a new request. It does not
     * call the skill.
     *
     * @param now the present in the user's time zone
     */
    public UnderstoodInput understand(Input input, DialogMemory memory, ZonedDateTime now) {
        return inputInterpreterSelector.understand(input, memory, now);
    }

    /** Step 1 for an input in which another platform, such as Dialogflow, has already recognized an intent. */
    public UnderstoodInput understand(ExternalRecognition recognition, DialogMemory memory, ZonedDateTime now) {
        return inputInterpreterSelector.understand(recognition, memory, now);
    }

    /**
     * Step 2 of a turn: performs one {@link DialogAction} after another, until an action replies to the user. The skill
     * is not called at all if the dialog model asks a question, and is called twice if it chains to another intent.
     */
    public <E extends Exception> DialogResult respond(UnderstoodInput input, DialogSkill<E> skill)
            throws E, InvalidReplyException {
        DialogAction action = input.firstAction();
        if (notUnderstood.handles(action)) {
            return notUnderstood.respond(input.memory(), skill);
        }
        var turn = new DialogTurn<>(turnDependencies, input, skill);
        while (true) {
            switch (action) {
                case RunDialogModel run -> action = dialogModel.nextAction(run.intent(), input.now());
                case RunAcdlEngine run -> action = turn.runAcdlEngine(run.input());
                case ApplyConsent consent -> action = consentDialog.applyDecision(consent, skill);
                case CallSkill call -> action = turn.callSkill(call.input());
                case ReplyToUser reply -> {
                    return turn.finish(reply);
                }
            }
        }
    }

    /** Ranks the intents or ACDL events that the text may have meant, with the most likely first. */
    public List<IntentCandidate> candidates(Input.Text text, DialogMemory memory, ZonedDateTime now) {
        return inputInterpreterSelector.candidates(text, memory, now);
    }

    public PlatformPhraseMatcher platformPhrases() {
        return platformPhrases;
    }

    /** Builds the reply for a yes-or-no question that the platform itself asks. */
    public Reply askYesOrNo(String question) {
        return Reply.ask(question).withReprompt(Speech.plain(question)).with(texts.yesAndNo());
    }

    /** Understands the user's answer to a question from {@link #askYesOrNo}. */
    public YesNoAnswer understandYesOrNo(Input answer, ZonedDateTime now) {
        return interpreter.interpretYesOrNo(answer, UnderstandingContext.at(now));
    }

    /**
     * Finds the offered item that an intent or a touch selects, on a channel that does not pass on the user's words.
     * Returns the selection event, or empty if the input is a new request.
     */
    public Optional<Input> findSelection(Input input, Choices offered, ZonedDateTime now) {
        UnderstandingContext context = UnderstandingContext.at(now);
        Optional<Choices.Item> item = input instanceof Intent intent
                ? choiceMatcher.matchByIntent(intent, offered, context)
                : choiceMatcher.match(input, offered, context);
        return item.map(ChoiceMatcher::selectedEvent);
    }
}
