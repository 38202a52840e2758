package io.antiphon.dialogmanager;

import io.antiphon.acdl.engine.AcdlEngine;
import io.antiphon.acdl.engine.InterpretedInput;
import io.antiphon.conversation.Input;
import io.antiphon.conversation.Intent;
import io.antiphon.interactionmodel.InteractionModel;
import io.antiphon.understanding.IntentCandidate;
import io.antiphon.understanding.UnderstandingContext;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Decides which component understands an input: the ACDL engine while it is in control of the conversation, and otherwise
 * the {@link InputInterpreter}, which uses the skill's interaction model.
 */
final class InputInterpreterSelector {

    private final InteractionModel model;
    private final InputInterpreter interpreter;
    private final ExternalIntentMapper externalIntents;
    private final @Nullable AcdlEngine engine;

    InputInterpreterSelector(
            InteractionModel model,
            InputInterpreter interpreter,
            ExternalIntentMapper externalIntents,
            @Nullable AcdlEngine engine) {
        this.model = model;
        this.interpreter = interpreter;
        this.externalIntents = externalIntents;
        this.engine = engine;
    }

    UnderstoodInput understand(Input input, DialogMemory memory, ZonedDateTime now) {
        if (engine == null) {
            return interpreter.interpret(input, memory, now);
        }
        if (input instanceof Input.Launch) {
            return route(engine, input, DialogMemory.EMPTY, now);
        }
        UnderstoodInput understood = route(engine, input, memory, now);
        // Text such as "open pizza place" starts a new conversation. The launch is routed again, because the other
        // component may be the one that starts conversations.
        if (understood.understanding().input() instanceof Input.Launch) {
            return route(engine, new Input.Launch(), DialogMemory.EMPTY, now);
        }
        return understood;
    }

    /** The other platform does not know our pending question, so the user's words may replace the intent that it found. */
    UnderstoodInput understand(ExternalRecognition recognition, DialogMemory memory, ZonedDateTime now) {
        var text = new Input.Text(recognition.words());
        boolean opensConversation = recognition.input() instanceof Input.Launch && memory.floor() == null;
        if (engine != null && !opensConversation && !text.text().isBlank() && isForEngine(engine, text, memory)) {
            return understand(text, memory, now);
        }
        Optional<Input> modelIntent = externalIntents.toModelIntent(recognition, now);
        if (interpreter.prefersOwnUnderstanding(recognition, modelIntent, memory, now)) {
            return understand(text, memory, now);
        }
        UnderstoodInput understood = understand(modelIntent.orElse(recognition.input()), memory, now);
        return understood.isExactMatch() && !interpreter.isAnswerOrSample(understood, recognition.words())
                ? understood.asInexactMatch()
                : understood;
    }

    List<IntentCandidate> candidates(Input.Text text, DialogMemory memory, ZonedDateTime now) {
        UnderstandingContext context = memory.understandingContext(now);
        return engine != null && isForEngine(engine, text, memory)
                ? engine.candidates(text.text(), context)
                : interpreter.candidates(text, context);
    }

    private UnderstoodInput route(AcdlEngine engine, Input input, DialogMemory memory, ZonedDateTime now) {
        return isForEngine(engine, input, memory)
                ? understandWithEngine(engine, input, memory, now)
                : interpreter.interpret(input, memory, now);
    }

    /** The answer to a question that the skill asked goes to the skill, even while the engine is in control. */
    private boolean isForEngine(AcdlEngine engine, Input input, DialogMemory memory) {
        boolean engineInControl =
                memory.pending() == null && !AcdlDialogState.of(memory, engine).skills();
        return switch (input) {
            case Intent intent ->
                (model.intent(intent.name()).isEmpty() || intent.name().startsWith("AMAZON."))
                        && (engineInControl || engine.hasEvent(intent.name()));
            case Input.Event event -> engineInControl && event.name().equals(Input.Event.NO_INPUT);
            case Input.SessionEnded ended -> false;
            default -> engineInControl;
        };
    }

    private static UnderstoodInput understandWithEngine(
            AcdlEngine engine, Input input, DialogMemory memory, ZonedDateTime now) {
        AcdlDialogState state = AcdlDialogState.of(memory, engine);
        InterpretedInput interpreted = engine.understand(input, state.engine(), memory.understandingContext(now));
        var engineInControl = new AcdlDialogState(false, state.engine(), state.knownToSkill());
        return new UnderstoodInput(
                input,
                interpreted.understanding(),
                false,
                new DialogAction.RunAcdlEngine(interpreted),
                new DialogMemory(null, memory.entities(), null, engineInControl),
                now);
    }
}
