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
 * InterpretedInput input = engine.understand(new Input.Text("what's the weather"), state, context);
 * AcdlTurnResult result = engine.respond(input, state);
 * while (result.call() != null) {
 *     result = engine.resumeWithResult(callTheSkill(result.call()), false, result.state());
 * }
 * }</pre>
 */
public final class AcdlEngine {

    private final LocalizedProgram program;
    private final AcdlInputInterpreter interpreter;

    /**
     * Creates the engine, and trains the language understanding for its dialogs.
     *
     * @param skillModel the skill's own interaction model, which supplies the invocation name and the slot types
     * @param training trains language understanding on the interaction model that is generated from the dialogs
     */
    public AcdlEngine(
            AcdlProgram compiled,
            InteractionModel skillModel,
            Locale locale,
            Function<InteractionModel, LanguageUnderstander> training) {
        this.program = LocalizedProgram.of(compiled, locale);
        this.interpreter =
                new AcdlInputInterpreter(program, training.apply(InteractionModelBuilder.build(program, skillModel)));
    }

    /** Returns an interaction model that describes what users can say to the dialogs. */
    public static InteractionModel interactionModel(AcdlProgram compiled, InteractionModel skillModel, Locale locale) {
        return InteractionModelBuilder.build(LocalizedProgram.of(compiled, locale), skillModel);
    }

    /** Returns whether the dialogs, and not the skill's intents, handle the first turn of a conversation. */
    public boolean startsSessions() {
        return program.settings().startsSessions();
    }

    /** Returns whether an event with this name starts or continues a dialog. */
    public boolean hasEvent(String name) {
        return program.eventGroups().stepOfEvent(name).isPresent();
    }

    /**
     * Interprets the user's input at the current position. An intent is treated as the event of the same name, and its
     * slots as that event's slots.
     */
    public InterpretedInput understand(Input input, @Nullable JsonNode state, UnderstandingContext context) {
        return interpreter.interpret(input, AcdlState.read(state, program), context);
    }

    /** Returns the intents of the generated model that the text may match, with their scores. */
    public List<IntentCandidate> candidates(String text, UnderstandingContext context) {
        return interpreter.understander().candidates(text, context);
    }

    /**
     * Runs the dialog until it needs the user's next input or an API's result. This method and the two {@code resume}
     * methods throw {@link AplaRenderException} if a prompt exceeds a limit.
     */
    public AcdlTurnResult respond(InterpretedInput interpreted, @Nullable JsonNode state) {
        return runTurn(state, runner -> new UserActHandler(runner).handle(interpreted.userAct()));
    }

    /**
     * Continues the turn with the result of the pending API call.
     *
     * @param ends whether the API asked to end the conversation
     */
    public AcdlTurnResult resumeWithResult(JsonNode result, boolean ends, JsonNode state) {
        return runTurn(state, runner -> new ApiCallHandler(runner).handleResult(result, ends));
    }

    /** Continues the turn after the pending API call has failed. The cause appears in the trace. */
    public AcdlTurnResult resumeWithFailure(String cause, JsonNode state) {
        return runTurn(state, runner -> new ApiCallHandler(runner).handleFailure(cause));
    }

    /** Returns the action whose result the conversation is waiting for, if any. */
    public Optional<AcdlAction> pendingAction(@Nullable JsonNode state) {
        ConversationPosition position = AcdlState.read(state, program).position();
        return position.waiting == ConversationPosition.Waiting.RESULT
                        && program.step(position.at) instanceof ProgramStep.Call call
                ? Optional.of(program.action(call.action()))
                : Optional.empty();
    }

    private AcdlTurnResult runTurn(@Nullable JsonNode state, Consumer<StepRunner> work) {
        var runner = new StepRunner(program, AcdlState.read(state, program));
        work.accept(runner);
        return runner.toResult();
    }
}
