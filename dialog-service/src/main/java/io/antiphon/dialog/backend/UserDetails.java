package io.antiphon.dialog.backend;

import io.antiphon.messages.dialog.UserProfile;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a skill that runs here may know of its user. We keep that, but for the users of the real Alexa. */
interface UserDetails {

    boolean hasPermission(String scope);

    boolean hasDetailsBehind(String scope);

    Optional<String> givenName();

    Optional<String> address();

    Optional<String> accessToken();

    /** The parts that are there, on one line. */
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
        return Optional.of(line).filter(text -> !text.isEmpty());
    }
}
