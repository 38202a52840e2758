package io.antiphon.messages.dialog;

import org.jspecify.annotations.Nullable;

/** A user's contact details, as the partner provided them. A skill needs the user's permission to read each part. */
public record UserProfile(
        @Nullable String name,
        @Nullable String givenName,
        @Nullable String email,
        @Nullable PhoneNumber mobileNumber,
        @Nullable Address address) {

    public static final UserProfile EMPTY = new UserProfile(null, null, null, null, null);

    public record PhoneNumber(
            @Nullable String countryCode, @Nullable String phoneNumber) {}

    public record Address(
            @Nullable String addressLine1,
            @Nullable String addressLine2,
            @Nullable String addressLine3,
            @Nullable String city,
            @Nullable String districtOrCounty,
            @Nullable String stateOrRegion,
            @Nullable String postalCode,
            @Nullable String countryCode) {}
}
