package io.antiphon.messages;

/**
 * A message whose sender waits for a response. It is either a {@link Command} or a {@link Query}.
 *
 * @param <A> the type of the response
 */
public sealed interface ServiceRequest<A> permits Command, Query {

    /**
     * Returns the Kafka key: the user, household or skill that the request is about. All requests with the same key
     * reach the same instance of the service.
     */
    String key();
}
