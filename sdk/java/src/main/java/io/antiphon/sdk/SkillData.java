package io.antiphon.sdk;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Binds a parameter to a value that all users of the skill share. If the value is missing, the parameter is zero, empty
 * or a new object. Changes to an object or a collection are saved when the method returns.
 *
 * <pre>
 * Step add(&#64;SkillData List&lt;String&gt; items)
 * </pre>
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.PARAMETER)
public @interface SkillData {

    /** The name of the value. The default is the parameter's name. */
    String value() default "";
}
