package io.antiphon.dialogmodel;

import io.antiphon.acdl.engine.Engine;
import io.antiphon.acdl.engine.Heard;
import io.antiphon.conversation.Choices;
import io.antiphon.conversation.Decision;
import io.antiphon.conversation.Input;
import io.antiphon.conversation.Intent;
import io.antiphon.conversation.Reply;
import io.antiphon.conversation.Speech;
import io.antiphon.interactionmodel.InteractionModel;
import io.antiphon.understanding.Candidate;
import io.antiphon.understanding.Situation;
import io.antiphon.understanding.Understander;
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
public final class Dialogs {

    /** What to tell the user, and what to hand in with their next turn. */
    public record Outcome(Reply reply, DialogMemory memory, List<Decision> trace) {}

    /** What a user has made of a yes-or-no question of the platform's. */
    public enum Verdict {
        YES,
        NO,
        UNCLEAR,
        SOMETHING_ELSE
    }

    private final InteractionModel model;
    private final Understander understander;
    private final Wording wording;
    private final Listener listener;
    private final Translation translation;

    private final Selections selections;
    private final Round.Parts parts;
    private final Misses misses;
    private final @Nullable Engine engine;

    /**
     * Sets the dialogs up.
     *
     * @param engine for the dialogs that the skill has in ACDL, if any
     * @param skillName what to call the skill when asking for a permission
     * @param takesFallback whether the skill may be sent {@code AMAZON.FallbackIntent}
     */
    public Dialogs(
            InteractionModel model,
            Understander understander,
            @Nullable Engine engine,
            Locale locale,
            String skillName,
            boolean takesFallback,
            DialogLimits limits) {
        this.model = model;
        this.understander = understander;
        this.wording = new Wording(locale);
        var consents = new Consents(wording, skillName);
        this.selections = new Selections(model, understander);
        this.listener = new Listener(model, understander, consents, selections);

        this.translation = new Translation(model, locale);
        this.engine = engine;
        this.misses = new Misses(wording, takesFallback);
        this.parts = new Round.Parts(
                listener,
                new Directions(model, understander),
                new Delegation(model, new Prompts(model, wording)),
                consents,
                engine,
                limits);
    }

    /**
     * Understands an input in the light of any pending question.
     *
     * @param now in the user's time zone
     */
    public Hearing hear(Input input, DialogMemory memory, ZonedDateTime now) {
        if (engine == null) {
            return listener.hear(input, memory, now);
        }
        boolean opening = input instanceof Input.Launch;
        DialogMemory known = opening ? DialogMemory.EMPTY : memory;
        Hearing hearing = isForEngine(engine, input, known)
                ? byEngine(engine, input, known, now)
                : listener.hear(input, known, now);
        return !opening && hearing.understanding().input() instanceof Input.Launch
                ? hear(new Input.Launch(), memory, now)
                : hearing;
    }

    /** The same for what another platform has recognised. Only we know our open question, so the words answer that. */
    public Hearing hear(Recognised recognised, DialogMemory memory, ZonedDateTime now) {
        var words = new Input.Text(recognised.words());
        boolean opening = recognised.input() instanceof Input.Launch && memory.floor() == null;
        if (engine != null && !opening && !words.text().isBlank() && isForEngine(engine, words, memory)) {
            return hear(words, memory, now);
        }
        Optional<Input> known = translation.of(recognised, now);
        return hear(
                listener.prefersWords(recognised, known, memory, now) ? words : known.orElse(recognised.input()),
                memory,
                now);
    }

    /** What the words may have meant to whoever has the floor, the likeliest first. */
    public List<Candidate> candidates(Input.Text words, DialogMemory memory, ZonedDateTime now) {
        return engine != null && isForEngine(engine, words, memory)
                ? engine.candidates(words.text(), memory.situation(now))
                : understander.candidates(words.text(), memory.situation(now));
    }

    public PlatformPhrases phrases() {
        return new PlatformPhrases(model, wording);
    }

    public Reply yesOrNo(String question) {
        return Reply.ask(question).withReprompt(Speech.plain(question)).with(wording.yesAndNo());
    }

    public Verdict verdict(Input answer, ZonedDateTime now) {
        return listener.verdict(answer, Situation.at(now));
    }

    /** The choice that an intent or a touch makes, where the platform passes on no words. Empty if it is a request of its own. */
    public Optional<Input> selection(Input input, Choices offered, ZonedDateTime now) {
        Situation situation = Situation.at(now);
        return (input instanceof Intent intent
                        ? selections.byIntent(intent, offered, situation)
                        : selections.of(input, offered, situation))
                .map(Selections::event);
    }

    /** Calls the skill as often as the dialog needs: not at all for a question of the model's, and twice to chain. */
    public <E extends Exception> Outcome respond(Hearing hearing, SkillAccess<E> skill)
            throws E, InvalidReplyException {
        return misses.isMiss(hearing.move())
                ? misses.respond(hearing.memory(), skill)
                : new Round<>(parts, hearing, skill).play();
    }

    /** A question of the skill's is answered to the skill, whoever has the floor. */
    private boolean isForEngine(Engine engine, Input input, DialogMemory memory) {
        boolean hasFloor = memory.pending() == null && !Floor.of(memory, engine).skills();
        return switch (input) {
            case Intent intent ->
                (model.intent(intent.name()).isEmpty() || intent.name().startsWith("AMAZON."))
                        && (hasFloor || engine.hasEvent(intent.name()));
            case Input.Event event -> hasFloor && event.name().equals(Input.Event.NO_INPUT);
            case Input.SessionEnded ended -> false;
            default -> hasFloor;
        };
    }

    private static Hearing byEngine(Engine engine, Input input, DialogMemory memory, ZonedDateTime now) {
        Floor floor = Floor.of(memory, engine);
        Heard heard = engine.hear(input, floor.engine(), memory.situation(now));
        return new Hearing(
                input,
                heard.understanding(),
                new Move.Converse(heard),
                new DialogMemory(null, memory.entities(), null, new Floor(false, floor.engine(), floor.knownToSkill())),
                now);
    }
}
