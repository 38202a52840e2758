package io.antiphon.outbound;

import java.net.UnknownHostException;

/**
 * Thrown when the {@link AddressPolicy} allows none of a host's addresses. It extends {@link UnknownHostException}
 * because a DNS resolver may throw no other checked exception.
 */
final class ForbiddenAddressException extends UnknownHostException {

    ForbiddenAddressException(String host) {
        super("The operator does not allow calls to %s. They can add it to ANTIPHON_OUTBOUND_ALLOW.".formatted(host));
    }
}
