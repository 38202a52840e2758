package io.antiphon.sdk;

import io.antiphon.conversation.SlotValue;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Binds a parameter to a slot's value. The parameter can be a string, a number, an enum, a {@code LocalDate},
 * {@code LocalTime}, {@code Duration}, {@code Period} or {@link SlotValue}, or an {@code Optional} or {@code List} of
 * these. If the value is missing or does not fit the type, the turn goes to the next handler, unless the parameter is
 * an {@code Optional} or a {@code List}.
 *
 * <pre>
 * Step book(&#64;FromSlot int guests, &#64;FromSlot("when") Optional&lt;LocalDate&gt; day)
 * </pre>
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.PARAMETER)
public @interface FromSlot {

    /** The name of the slot. The default is the parameter's name. */
    String value() default "";
}
