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
 * The dialogs of one skill in one locale. It is safe for any number of threads, since all that a conversation remembers is
 * handed in as JSON.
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
     * Sets it up.
     *
     * @param skills the skill's own model, for its name and slot types
     * @param training gives the understander for the model that is made of the dialogs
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

    /** What users can say to the dialogs, as an interaction model. */
    public static InteractionModel interactionModel(AcdlProgram program, InteractionModel skills, Locale locale) {
        return InteractionModelBuilder.build(LocalizedProgram.of(program, locale), skills);
    }

    /** Whether it has the first turn of a conversation. */
    public boolean startsSessions() {
        return localizedProgram.program().settings().startsSessions();
    }

    /** Whether there is such an event that starts or continues a dialog. */
    public boolean hasEvent(String name) {
        return localizedProgram.eventGroups().stepOfEvent(name).isPresent();
    }

    /** An intent stands for the event of its name, and its slots for the event's. */
    public InterpretedInput understand(
            Input input, @Nullable JsonNode memory, UnderstandingContext understandingContext) {
        return acdlInputInterpreter.interpret(input, AcdlState.read(memory, localizedProgram), understandingContext);
    }

    public List<IntentCandidate> candidates(String text, UnderstandingContext understandingContext) {
        return acdlInputInterpreter.understander().candidates(text, understandingContext);
    }

    /** It throws {@link AplaRenderException} for a prompt that passes a limit, as do the next two. */
    public AcdlTurnResult respond(InterpretedInput interpretedInput, @Nullable JsonNode memory) {
        return runTurn(memory, stepRunner -> new UserActHandler(stepRunner).handle(interpretedInput.meaning()));
    }

    /** Goes on with the result of the call that it has made.
     *
     * @param ends whether the API has asked to end the conversation */
    public AcdlTurnResult resumeWithResult(JsonNode result, boolean ends, JsonNode memory) {
        return runTurn(memory, stepRunner -> new ApiCallHandler(stepRunner).handleResult(result, ends));
    }

    public AcdlTurnResult resumeWithFailure(String why, JsonNode memory) {
        return runTurn(memory, stepRunner -> new ApiCallHandler(stepRunner).handleFailure(why));
    }

    /** The action whose answer is still to come, if any. */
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
