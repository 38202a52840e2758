package io.antiphon.sdk;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.springframework.stereotype.Component;

/**
 * Marks a class whose methods handle turns. The class is a Spring bean, and so are the components in its package and
 * subpackages.
 *
 * <pre>
 * &#64;Handlers
 * class Greeter {
 *     &#64;On("NameIntent")
 *     Step greet(&#64;FromSlot String name) {
 *         return Step.say("hello").with("name", name);
 *     }
 * }
 * </pre>
 */
@Documented
@Component
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface Handlers {

    /** The default state for methods that name no state. Leave it empty for handlers that apply in every state. */
    String state() default "";
}
