package io.antiphon.events.delivery;

import io.antiphon.messages.ServiceException;
import io.antiphon.messages.gateway.PushToChannel;
import java.time.Duration;

/** How one try went. */
public sealed interface DeliveryResult {

    record Delivered() implements DeliveryResult {}

    /** There is nobody to deliver to any more, which is no failure. */
    record NoReceiver() implements DeliveryResult {}

    /** The receiver may take it later, but wants no call for the given time. */
    record RetryLater(String why, Duration pause) implements DeliveryResult {

        public RetryLater(String why) {
            this(why, Duration.ZERO);
        }
    }

    /** The receiver will never take it. */
    record Rejected(String why) implements DeliveryResult {}

    /** Of a request to another service that delivers for us. */
    static DeliveryResult fromRequest(Runnable request) {
        try {
            request.run();
            return new Delivered();
        } catch (ServiceException serviceException) {
            return switch (serviceException.status()) {
                case 404 -> new NoReceiver();
                case 422 -> new Rejected(serviceException.getMessage());
                default ->
                    new RetryLater(
                            serviceException.getMessage(),
                            serviceException.details().get(PushToChannel.RETRY_AFTER) instanceof Number seconds
                                    ? Duration.ofSeconds(seconds.longValue())
                                    : Duration.ZERO);
            };
        }
    }
}
