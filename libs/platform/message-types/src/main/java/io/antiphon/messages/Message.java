package io.antiphon.messages;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a record as a request or a fact that services exchange through Kafka.
 *
 * <pre>{@code
 * @Message(owner = "alerts", name = "TimerRang")
 * public record TimerRang(String key, String timerId) implements Fact {}
 * }</pre>
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface Message {

    /** The name of the service that handles the request, or publishes the fact. */
    String owner();

    /** The message's type on the wire. It must never change once released, even if the record is renamed. */
    String name();

    /**
     * The version of the message's format. Readers ignore unknown fields, so adding a field needs no new version. Raise
     * the version only for a change that an older reader would misread. That reader then rejects the message.
     */
    int version() default 1;
}
