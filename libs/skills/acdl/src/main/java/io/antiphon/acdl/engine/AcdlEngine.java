package io.antiphon.acdl.engine;

import io.antiphon.acdl.program.AcdlAction;
import io.antiphon.acdl.program.AcdlProgram;
import io.antiphon.acdl.program.ProgramStep;
import io.antiphon.apla.AplaRenderException;
import io.antiphon.conversation.Input;
import io.antiphon.interactionmodel.InteractionModel;
import io.antiphon.understanding.IntentCandidate;
import io.antiphon.understanding.LanguageUnderstander;
import io.antiphon.understanding.UnderstandingContext;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/**
 * Runs the ACDL dialogs of one skill in one locale. It is thread-safe, because the caller passes in all conversation
 * state as JSON.
 *
 * <pre>{@code
 * Progress progress = engine.respond(engine.hear(new Input.Text("what's the weather"), memory, situation), memory);
 * while (progress.call() != null) {
 *     progress = engine.answered(callTheSkill(progress.call()), false, progress.memory());
 * }
 * }</pre>
 */
public final class AcdlEngine {

    private final LocalizedProgram localizedProgram;
    private final AcdlInputInterpreter acdlInputInterpreter;

    /**
     * Creates the engine, and trains the language understanding for its dialogs.
     *
     * @param skills the skill's own interaction model, which supplies the invocation name and the slot types
     * @param training trains language understanding on the interaction model that is generated from the dialogs
     */
    public AcdlEngine(
            AcdlProgram program,
            InteractionModel skills,
            Locale locale,
            Function<InteractionModel, LanguageUnderstander> training) {
        this.localizedProgram = LocalizedProgram.of(program, locale);
        this.acdlInputInterpreter = new AcdlInputInterpreter(
                localizedProgram, training.apply(InteractionModelBuilder.build(localizedProgram, skills)));
    }

    /** Returns an interaction model that describes what users can say to the dialogs. */
    public static InteractionModel interactionModel(AcdlProgram program, InteractionModel skills, Locale locale) {
        return InteractionModelBuilder.build(LocalizedProgram.of(program, locale), skills);
    }

    /** Returns whether the dialogs, and not the skill's intents, handle the first turn of a conversation. */
    public boolean startsSessions() {
        return localizedProgram.program().settings().startsSessions();
    }

    /** Returns whether an event with this name starts or continues a dialog. */
    public boolean hasEvent(String name) {
        return localizedProgram.eventGroups().stepOfEvent(name).isPresent();
    }

    /**
     * Interprets the user's input at the current position. An intent is treated as the event of the same name, and its
     * slots as that event's slots.
     */
    public InterpretedInput understand(
            Input input, @Nullable JsonNode memory, UnderstandingContext understandingContext) {
        return acdlInputInterpreter.interpret(input, AcdlState.read(memory, localizedProgram), understandingContext);
    }

    public List<IntentCandidate> candidates(String text, UnderstandingContext understandingContext) {
        return acdlInputInterpreter.understander().candidates(text, understandingContext);
    }

    /**
     * Runs the dialog until it needs the user's next input or an API's result. This method and the two {@code resume}
     * methods throw {@link AplaRenderException} if a prompt exceeds a limit.
     */
    public AcdlTurnResult respond(InterpretedInput interpretedInput, @Nullable JsonNode memory) {
        return runTurn(memory, stepRunner -> new UserActHandler(stepRunner).handle(interpretedInput.meaning()));
    }

    /**
     * Continues the turn with the result of the pending API call.
     *
     * @param ends whether the API asked to end the conversation
     */
    public AcdlTurnResult resumeWithResult(JsonNode result, boolean ends, JsonNode memory) {
        return runTurn(memory, stepRunner -> new ApiCallHandler(stepRunner).handleResult(result, ends));
    }

    public AcdlTurnResult resumeWithFailure(String why, JsonNode memory) {
        return runTurn(memory, stepRunner -> new ApiCallHandler(stepRunner).handleFailure(why));
    }

    /** Returns the action whose result the conversation is waiting for, if any. */
    public Optional<AcdlAction> pendingAction(@Nullable JsonNode memory) {
        ConversationPosition conversationPosition = AcdlState.read(memory, localizedProgram).standing;
        return conversationPosition.waiting == ConversationPosition.Waiting.RESULT
                        && localizedProgram.step(conversationPosition.at) instanceof ProgramStep.Call call
                ? Optional.of(localizedProgram.program().action(call.action()))
                : Optional.empty();
    }

    private AcdlTurnResult runTurn(@Nullable JsonNode memory, Consumer<StepRunner> work) {
        var stepRunner = new StepRunner(localizedProgram, AcdlState.read(memory, localizedProgram));
        work.accept(stepRunner);
        return stepRunner.toResult();
    }
}
