package io.antiphon.sdk;

import io.antiphon.conversation.Turn;
import java.util.Optional;

/**
 * The turn that a handler is answering. Skills call this interface and must not implement it, because later releases
 * add methods.
 *
 * <pre>{@code
 * request.count("right");
 * return Step.say(request.streak("right") >= 3 ? "onFire" : "wellDone");
 * }</pre>
 */
public interface Request {

    Turn turn();

    /** Returns the context, which has stored data, the user's settings and calls to backends. */
    TurnContext context();

    /** Returns data that lasts for this turn only. Each value is a variable in the turn's views. */
    Data data();

    /** Returns the current state, or an empty string if no state has been entered. */
    String state();

    /** Increments a counter, at most once per turn. Intents and events are counted automatically under their names. */
    void count(String name);

    /** Returns the number of turns in this conversation that incremented the counter. */
    int total(String name);

    /**
     * Returns the number of consecutive turns that incremented the counter. A turn that does not increment it resets
     * the streak.
     */
    int streak(String name);

    /** Returns the number of conversations that the user has had with the skill, including this one. */
    int visits();

    /** Returns the user's name. It is always present in a handler that needs {@code name}. */
    Optional<String> name();

    /**
     * Returns the user's location, as an address or in the user's own words. It is always present in a handler that
     * needs {@code location}.
     */
    Optional<String> location();

    /** Renders a view as plain text in the user's language. */
    String text(String view);
}
