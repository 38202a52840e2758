package io.antiphon.gateway.list;

import io.antiphon.gateway.web.IdempotencyKey;
import io.antiphon.gateway.web.Services;
import io.antiphon.messages.HouseholdRef;
import io.antiphon.messages.UserRef;
import io.antiphon.messages.dialog.FindGrantor;
import io.antiphon.messages.Refusal;
import io.antiphon.messages.Grant;
import java.time.Clock;
import java.time.Instant;
import java.util.List;

/** A token's holder, who has the permission that they need in their user's household. */
record Admission(HouseholdRef household, UserRef user, Instant time) {
    static Admission of(Grant.ForUser grant, List<String> scopes, Services services, Clock clock) {
        Instant time = clock.instant();
        FindGrantor.Grantor grantor = services.ask(new FindGrantor(grant));
        scopes.stream()
                .filter(scope -> !grantor.permissions().contains(scope))
                .findFirst()
                .ifPresent(scope -> {
                    throw new Refusal(403, "ACCESS_DENIED", "The user has not granted " + scope + ".");
                });
        return new Admission(new HouseholdRef(grant.partnerId(), grantor.householdId()), grantor.user(), time);
    }

    /** A key counts only for the skill and user that it came from, though others share the household. */
    IdempotencyKey own(IdempotencyKey key) {
        return new IdempotencyKey(user.key() + " " + key.route(), key.key());
    }
}
