package io.antiphon.outbound;

import java.net.UnknownHostException;

/** An {@link UnknownHostException}, because that is all that a name resolver may throw. */
final class ForbiddenAddressException extends UnknownHostException {

    ForbiddenAddressException(String host) {
        super("The operator does not allow calls to %s. They can add it to ANTIPHON_OUTBOUND_ALLOW.".formatted(host));
    }
}
