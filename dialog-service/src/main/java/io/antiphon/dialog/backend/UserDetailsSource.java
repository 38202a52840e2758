package io.antiphon.dialog.backend;

import io.antiphon.messages.dialog.UserProfile;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The details that a Java or YAML skill may read about its user. They come from Amazon for a user of the real Alexa,
 * and from this service for all other users.
 */
interface UserDetailsSource {

    boolean hasPermission(String scope);

    /** Whether there is a value to read once the user has granted the permission. */
    boolean hasDetailsBehind(String scope);

    Optional<String> givenName();

    Optional<String> address();

    Optional<String> accessToken();

    /** Joins the parts of the address that are set into one line. */
    static Optional<String> formatAddress(UserProfile.Address address) {
        String line = Stream.of(
                        address.addressLine1(),
                        address.addressLine2(),
                        address.addressLine3(),
                        address.city(),
                        address.stateOrRegion(),
                        address.postalCode(),
                        address.countryCode())
                .filter(part -> part != null && !part.isBlank())
                .collect(Collectors.joining(", "));
        return line.isEmpty() ? Optional.empty() : Optional.of(line);
    }
}
