package io.antiphon.sdk;

import io.antiphon.conversation.Reply;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a method that is called at a certain moment of a turn. The method returns nothing, except at
 * {@link Moment#BEFORE_REPLY}, where it may return a replacement {@link Reply}.
 *
 * <pre>
 * &#64;Hook(Hook.Moment.AFTER_STATE_CHANGE)
 * void track(StateChange change) {
 *     analytics.moved(change.from(), change.to());
 * }
 * </pre>
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface Hook {

    /** The moments, in the order in which they occur. */
    enum Moment {
        SESSION_STARTED,
        REQUEST_STARTED,
        BEFORE_STATE_CHANGE,
        AFTER_STATE_CHANGE,
        BEFORE_REPLY,
        /** The session has ended, whether the skill or the user ended it. */
        SESSION_ENDED
    }

    Moment value();

    /** Hooks with a lower order run first. */
    int order() default 0;
}
