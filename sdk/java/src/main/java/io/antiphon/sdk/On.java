package io.antiphon.sdk;

import io.antiphon.conversation.Choices;
import io.antiphon.conversation.Input;
import io.antiphon.conversation.Reply;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a method as the handler of one or more intents or events. The method returns a {@link Step} or a {@link Reply},
 * or an empty {@code Optional} to pass the turn to the next handler.
 *
 * <pre>
 * &#64;On(value = "AMAZON.YesIntent", state = "order.confirming", needs = "account")
 * Step order(&#64;ConversationData Basket basket) { ... }
 * </pre>
 */
@Documented
@Repeatable(On.Several.class)
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface On {

    String LAUNCH = "launch";
    /** The conversation has just moved to the state. */
    String ENTER = "enter";
    /** Any intent that has no other handler in the state, except stop and cancel. */
    String ANY = "*";
    /** Nothing else has handled what the user said. */
    String UNHANDLED = "unhandled";

    String NO_INPUT = Input.Event.NO_INPUT;
    /** The user chose an item of a list or carousel. */
    String SELECTED = Choices.SELECTED;
    /** The user refused what a handler {@link #needs}. */
    String DENIED = "denied";

    String SESSION_ENDED = "sessionEnded";
    String CAN_FULFILL = "canFulfill";
    /** A prefix for the name of one of the skill's tasks. The handler runs when the skill is launched for that task. */
    String TASK = "task:";

    /**
     * A prefix for the name of an action in the skill's ACDL, with or without its namespace. The handler runs when the
     * dialogs call that API. It may return nothing, or the API's result as any type that can be written as JSON.
     */
    String API = "api:";

    /** A task that the skill asked for has ended. */
    String RESUMED = "resumed";

    /** A prefix for the name of a sub-dialog. The handler runs when that sub-dialog has finished. */
    String DONE = "done:";

    /** The built-in view that asks "Are you sure?" in the user's language, for {@link #confirmIfInexact}. */
    String ARE_YOU_SURE = "areYouSure";

    /**
     * The triggers: intent names, event names such as {@code AudioPlayer.PlaybackStarted} or {@code AudioPlayer.*}, or
     * the constants above.
     */
    String[] value();

    /**
     * Limits the handler to this state and the states inside it. For example, {@code order.size} is inside
     * {@code order}.
     */
    String state() default "";

    /** Limits the handler to one channel, such as {@code alexa}. */
    String channel() default "";

    /** Limits the handler to turns in which this expression is true, such as {@code user.coins >= 10}. */
    String when() default "";

    /**
     * What the platform must ask the user for before the handler runs: {@code account}, {@code name}, {@code location}
     * or a permission.
     */
    String[] needs() default {};

    /**
     * The view that asks the user to confirm the intent, unless the request was an {@linkplain TurnContext#isExactMatch
     * exact match}. The method then runs only after a yes.
     *
     * <pre>
     * &#64;On(value = "ClearIntent", confirmIfInexact = On.ARE_YOU_SURE)
     * </pre>
     */
    String confirmIfInexact() default "";

    /** Holds the annotations of a method that has several. */
    @Documented
    @Retention(RetentionPolicy.RUNTIME)
    @Target(ElementType.METHOD)
    @interface Several {
        On[] value();
    }
}
