package io.antiphon.sdk;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Makes a method's result available as a variable in every view and condition. The method is called only when the
 * variable is used.
 *
 * <pre>
 * &#64;Variable
 * String rank(&#64;UserData int coins) {
 *     return coins &gt; 100 ? "master" : "novice";
 * }
 * </pre>
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface Variable {

    /** The name of the variable. The default is the method's name. */
    String value() default "";
}
