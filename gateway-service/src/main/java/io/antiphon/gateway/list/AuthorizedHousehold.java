package io.antiphon.gateway.list;

import io.antiphon.gateway.web.IdempotencyKey;
import io.antiphon.gateway.web.KafkaServiceClient;
import io.antiphon.messages.HouseholdRef;
import io.antiphon.messages.ServiceException;
import io.antiphon.messages.TokenGrant;
import io.antiphon.messages.UserRef;
import io.antiphon.messages.dialog.FindTokenUser;
import java.time.Clock;
import java.time.Instant;
import java.util.List;

/** The household of a token's user, after the required permissions have been checked. */
record AuthorizedHousehold(HouseholdRef household, UserRef user, Instant time) {
    static AuthorizedHousehold authorize(
            TokenGrant.ForUser grant, List<String> scopes, KafkaServiceClient services, Clock clock) {
        Instant time = clock.instant();
        FindTokenUser.TokenUser tokenUser = services.query(new FindTokenUser(grant));
        scopes.stream()
                .filter(scope -> !tokenUser.permissions().contains(scope))
                .findFirst()
                .ifPresent(scope -> {
                    throw new ServiceException(403, "ACCESS_DENIED", "The user has not granted " + scope + ".");
                });
        return new AuthorizedHousehold(
                new HouseholdRef(grant.partnerId(), tokenUser.householdId()), tokenUser.user(), time);
    }

    /** Limits an idempotency key to the skill and user that sent it, because other users share the household. */
    IdempotencyKey scopeToUser(IdempotencyKey key) {
        return new IdempotencyKey(user.key() + " " + key.route(), key.key());
    }
}
