package io.antiphon.sdk;

import io.antiphon.conversation.Attachment;
import io.antiphon.conversation.Reply;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The result of a handler: what to say, and which state to go to next. By default the conversation stays in its state
 * and waits for the user.
 *
 * <pre>{@code
 * return Step.say("right").with("count", coins).goTo("asking");
 * }</pre>
 *
 * <p>A state name is resolved from the handler's own state outwards, so a sibling state needs no prefix.
 */
public final class Step {

    private static final Step SILENT = new Step(List.of(), Map.of(), new Move(Move.Kind.STAY, "", null), null);

    private final List<Object> parts;
    private final Map<String, Object> values;
    private final Move move;
    private final @Nullable String forwarded;

    /** A transition, as the platform reads it. */
    public record Move(Kind kind, String state, @Nullable Object result) {

        /** Later releases may add kinds. */
        public enum Kind {
            STAY,
            GO_TO,
            WAIT_IN,
            BACK,
            OPEN,
            FINISH,
            END
        }
    }

    private Step(List<Object> parts, Map<String, Object> values, Move move, @Nullable String forwarded) {
        this.parts = parts;
        this.values = values;
        this.move = move;
        this.forwarded = forwarded;
    }

    /** Says the named views in order, or nothing. */
    public static Step say(String... views) {
        return SILENT.and(views);
    }

    /** Says a reply that was built without views. */
    public static Step of(Reply reply) {
        return SILENT.adding(Stream.of(reply));
    }

    public Step and(String... views) {
        return adding(Stream.of(views));
    }

    public Step and(Attachment attachment) {
        return adding(Stream.of(attachment));
    }

    /** Sets a variable for the rest of the turn. A variable named {@code count} selects the plural form. */
    public Step with(String name, Object value) {
        var all = new LinkedHashMap<>(values);
        all.put(name, value);
        return new Step(parts, Collections.unmodifiableMap(all), move, forwarded);
    }

    /** Moves to a state within this turn. The state's {@link On#ENTER} handler runs and adds to the reply. */
    public Step goTo(String state) {
        return moving(Move.Kind.GO_TO, state, null);
    }

    /** Moves to a state without running its {@link On#ENTER} handler, and waits for the user there. */
    public Step waitIn(String state) {
        return moving(Move.Kind.WAIT_IN, state, null);
    }

    /** Returns to the previous state, and runs its {@link On#ENTER} handler again. */
    public Step back() {
        return moving(Move.Kind.BACK, "", null);
    }

    /** Enters a state as a sub-dialog. This step's variables become the sub-dialog's {@code args}. */
    public Step open(String state) {
        return moving(Move.Kind.OPEN, state, null);
    }

    /**
     * Returns from a sub-dialog. The {@link On#DONE} handler of the state that opened it gets the variable
     * {@code result}.
     */
    public Step finish(@Nullable Object result) {
        return moving(Move.Kind.FINISH, "", result);
    }

    /** Ends the conversation. */
    public Step end() {
        return moving(Move.Kind.END, "", null);
    }

    /**
     * Continues with the handler of another intent or event, after any change of state and instead of the
     * {@link On#ENTER} handler. The slots stay the same.
     */
    public Step forward(String intent) {
        return new Step(parts, values, move, intent);
    }

    /** Returns the view names, replies and attachments, in order. */
    public List<Object> parts() {
        return parts;
    }

    public Map<String, Object> values() {
        return values;
    }

    public Move move() {
        return move;
    }

    public Optional<String> forwarded() {
        return Optional.ofNullable(forwarded);
    }

    private Step adding(Stream<?> more) {
        return new Step(Stream.<Object>concat(parts.stream(), more).toList(), values, move, forwarded);
    }

    private Step moving(Move.Kind kind, String state, @Nullable Object result) {
        return new Step(parts, values, new Move(kind, state, result), forwarded);
    }
}
