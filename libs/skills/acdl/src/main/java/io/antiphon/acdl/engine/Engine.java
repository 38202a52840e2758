package io.antiphon.acdl.engine;

import io.antiphon.acdl.program.Action;
import io.antiphon.acdl.program.Program;
import io.antiphon.acdl.program.Step;
import io.antiphon.apla.RenderException;
import io.antiphon.conversation.Input;
import io.antiphon.interactionmodel.InteractionModel;
import io.antiphon.understanding.Candidate;
import io.antiphon.understanding.Situation;
import io.antiphon.understanding.Understander;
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
public final class Engine {

    private final Stage stage;
    private final Listener listener;

    /**
     * Sets it up.
     *
     * @param skills the skill's own model, for its name and slot types
     * @param training gives the understander for the model that is made of the dialogs
     */
    public Engine(
            Program program,
            InteractionModel skills,
            Locale locale,
            Function<InteractionModel, Understander> training) {
        this.stage = Stage.of(program, locale);
        this.listener = new Listener(stage, training.apply(Models.of(stage, skills)));
    }

    /** What users can say to the dialogs, as an interaction model. */
    public static InteractionModel model(Program program, InteractionModel skills, Locale locale) {
        return Models.of(Stage.of(program, locale), skills);
    }

    /** Whether it has the first turn of a conversation. */
    public boolean opens() {
        return stage.program().settings().opens();
    }

    /** Whether there is such an event that starts or continues a dialog. */
    public boolean hasEvent(String name) {
        return stage.topics().siteOf(name).isPresent();
    }

    /** An intent stands for the event of its name, and its slots for the event's. */
    public Heard hear(Input input, @Nullable JsonNode memory, Situation situation) {
        return listener.hear(input, Memory.read(memory, stage), situation);
    }

    public List<Candidate> candidates(String text, Situation situation) {
        return listener.understander().candidates(text, situation);
    }

    /** It throws {@link RenderException} for a prompt that passes a limit, as do the next two. */
    public Progress respond(Heard heard, @Nullable JsonNode memory) {
        return go(memory, walk -> new Responder(walk).respond(heard.meaning()));
    }

    /** Goes on with the result of the call that it has made.
     *
     * @param ends whether the API has asked to end the conversation */
    public Progress answered(JsonNode result, boolean ends, JsonNode memory) {
        return go(memory, walk -> new ApiCalls(walk).answered(result, ends));
    }

    public Progress failed(String why, JsonNode memory) {
        return go(memory, walk -> new ApiCalls(walk).failed(why));
    }

    /** The action whose answer is still to come, if any. */
    public Optional<Action> awaited(@Nullable JsonNode memory) {
        Standing standing = Memory.read(memory, stage).standing;
        return standing.waiting == Standing.Waiting.RESULT && stage.step(standing.at) instanceof Step.Call call
                ? Optional.of(stage.program().action(call.action()))
                : Optional.empty();
    }

    private Progress go(@Nullable JsonNode memory, Consumer<Walk> work) {
        var walk = new Walk(stage, Memory.read(memory, stage));
        work.accept(walk);
        return walk.progress();
    }
}
