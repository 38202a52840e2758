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
 * Makes a method the handler of some intents or events. It returns a {@link Step} or a {@link Reply}, or an empty
 * {@code Optional} to leave the turn to the next handler.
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
    /** Any intent that the state has no other handler for, but for stop and cancel. */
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
    /** With the name of one of the skill's tasks after it: it is launched to do that. */
    String TASK = "task:";

    /**
     * With the name of an action in the skill's ACDL after it, with or without its namespace: its dialogs call that API. The
     * handler may return the API's result, of any type that can be written as JSON, or nothing.
     */
    String API = "api:";

    /** A task that the skill asked for has ended. */
    String RESUMED = "resumed";

    /** With the name of a sub-dialog after it: that has finished. */
    String DONE = "done:";

    /** Names of intents, of events such as {@code AudioPlayer.PlaybackStarted} or {@code AudioPlayer.*}, or the above. */
    String[] value();

    /** It applies in this state and those within it, as {@code order.size} is within {@code order}. */
    String state() default "";

    /** It applies on this channel only, such as {@code alexa}. */
    String channel() default "";

    /** It applies only if this expression holds, such as {@code user.coins >= 10}. */
    String when() default "";

    /** What the platform is to ask for first: {@code account}, {@code name}, {@code location} or a permission. */
    String[] needs() default {};

    /** Holds the annotations of a method that has several. */
    @Documented
    @Retention(RetentionPolicy.RUNTIME)
    @Target(ElementType.METHOD)
    @interface Several {
        On[] value();
    }
}
