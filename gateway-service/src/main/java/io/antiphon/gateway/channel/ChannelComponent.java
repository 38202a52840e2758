package io.antiphon.gateway.channel;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.springframework.stereotype.Component;

/**
 * Declares a {@link Channel} and makes it a Spring bean. The class must be in its own subpackage of this package, where
 * {@link InstalledChannels} finds it.
 *
 * <pre>
 * &#64;ChannelComponent(name = "fax", title = "Fax")
 * class FaxChannel implements Channel { ... }
 * </pre>
 */
@Component
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface ChannelComponent {

    /** The channel's name in routes, skill files and command lines. */
    String name();

    /** The channel's name in the console. */
    String title();

    /**
     * Whether the platform has its own user ids, which then get the channel's name as a prefix. If false, the channel's
     * users are the partner's own users.
     */
    boolean hasOwnUserIds() default true;
}
