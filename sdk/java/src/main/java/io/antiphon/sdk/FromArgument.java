package io.antiphon.sdk;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Gives a parameter an argument of the API that is called, as any type that JSON can be read as. A synonym arrives as the
 * entry that it stands for. For an optional argument, take an {@code Optional}.
 *
 * <pre>
 * &#64;On(On.API + "searchFlights")
 * Flight search(&#64;FromArgument String to, &#64;FromArgument Optional&lt;Integer&gt; seats) { ... }
 * </pre>
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.PARAMETER)
public @interface FromArgument {

    /** By default the parameter's own name. */
    String value() default "";
}
