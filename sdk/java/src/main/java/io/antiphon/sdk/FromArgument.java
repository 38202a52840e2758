package io.antiphon.sdk;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Binds a parameter to an argument of the ACDL API that is called. The parameter can have any type that JSON can be
 * converted to. A synonym arrives as its resolved value. For an optional argument, use an {@code Optional}.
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

    /** The name of the argument. The default is the parameter's name. */
    String value() default "";
}
