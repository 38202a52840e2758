package io.antiphon.sdk;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a method that responds when a handler throws an exception of its parameter's type. The turn's data changes are
 * undone first. Return an empty {@code Optional} to pass the error on. If no method responds, the user gets an apology.
 *
 * <pre>
 * &#64;OnError
 * Step bankIsDown(IOException error) {
 *     return Step.say("tryLater").end();
 * }
 * </pre>
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface OnError {

    /**
     * Methods with a lower order are tried first. For equal orders, the more specific exception type is tried first.
     */
    int order() default 0;
}
