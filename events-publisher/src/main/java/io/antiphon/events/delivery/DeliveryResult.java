package io.antiphon.events.delivery;

import io.antiphon.messages.ServiceException;
import io.antiphon.messages.gateway.PushToChannel;
import java.time.Duration;

/** The result of one attempt to deliver a message. */
public sealed interface DeliveryResult {

    record Delivered() implements DeliveryResult {}

    /** The receiver does not exist any more. That is not a failure, and the delivery is deleted. */
    record NoReceiver() implements DeliveryResult {}

    /**
     * The attempt failed, but a later one may succeed.
     *
     * @param pause how long the receiver asked us not to call it
     */
    record RetryLater(String why, Duration pause) implements DeliveryResult {

        public RetryLater(String why) {
            this(why, Duration.ZERO);
        }
    }

    /** The receiver will never accept the message. */
    record Rejected(String why) implements DeliveryResult {}

    /** Sends a request to a service that delivers for us, and converts its answer or error. */
    static DeliveryResult fromRequest(Runnable request) {
        try {
            request.run();
            return new Delivered();
        } catch (ServiceException error) {
            return switch (error.status()) {
                case 404 -> new NoReceiver();
                case 422 -> new Rejected(error.getMessage());
                default ->
                    new RetryLater(
                            error.getMessage(),
                            error.details().get(PushToChannel.RETRY_AFTER) instanceof Number seconds
                                    ? Duration.ofSeconds(seconds.longValue())
                                    : Duration.ZERO);
            };
        }
    }
}
