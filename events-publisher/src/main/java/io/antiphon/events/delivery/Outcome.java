package io.antiphon.events.delivery;

import io.antiphon.messages.gateway.Push;
import io.antiphon.messages.Refusal;
import java.time.Duration;

/** How one try went. */
public sealed interface Outcome {

    record Delivered() implements Outcome {}

    /** There is nobody to deliver to any more, which is no failure. */
    record Unwanted() implements Outcome {}

    /** The receiver may take it later, but wants no call for the given time. */
    record Failed(String why, Duration pause) implements Outcome {

        public Failed(String why) {
            this(why, Duration.ZERO);
        }
    }

    /** The receiver will never take it. */
    record Rejected(String why) implements Outcome {}

    /** Of a request to another service that delivers for us. */
    static Outcome of(Runnable request) {
        try {
            request.run();
            return new Delivered();
        } catch (Refusal refusal) {
            return switch (refusal.status()) {
                case 404 -> new Unwanted();
                case 422 -> new Rejected(refusal.getMessage());
                default ->
                    new Failed(
                            refusal.getMessage(),
                            refusal.details().get(Push.RETRY_AFTER) instanceof Number seconds
                                    ? Duration.ofSeconds(seconds.longValue())
                                    : Duration.ZERO);
            };
        }
    }
}
