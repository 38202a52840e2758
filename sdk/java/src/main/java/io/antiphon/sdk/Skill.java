package io.antiphon.sdk;

import io.antiphon.conversation.Reply;
import io.antiphon.conversation.Turn;

/**
 * A skill that handles every turn in one method. One instance serves all users concurrently, so keep all state in the
 * {@link TurnContext}.
 *
 * <pre>{@code
 * public class Greeter implements Skill {
 *     public Reply respond(Turn turn, TurnContext context) {
 *         int visits = context.userData().get("visits", Integer.class).orElse(0) + 1;
 *         context.userData().put("visits", visits);
 *         return Reply.say("This is visit number " + visits + ".");
 *     }
 * }
 * }</pre>
 *
 * <p>The class needs a public constructor without parameters, and its jar must name it in
 * {@code META-INF/services/io.antiphon.sdk.Skill}.
 */
@FunctionalInterface
public interface Skill {

    /**
     * Handles one turn. Changes to the context's data are stored only if this method returns in time. If it throws or
     * times out, the user gets an apology and the data stays unchanged.
     */
    Reply respond(Turn turn, TurnContext context) throws Exception;
}
