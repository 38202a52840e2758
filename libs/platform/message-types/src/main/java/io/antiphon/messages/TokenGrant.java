package io.antiphon.messages;

import java.time.Duration;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The contents of a verified bearer token: who is calling, and on whose behalf. */
public sealed interface TokenGrant {

    String partnerId();

    String skillId();

    /** Returns the real time of issue. Erasing the user or removing the skill revokes all earlier tokens. */
    Instant issuedAt();

    default Duration lifetime() {
        return Duration.ofHours(1);
    }

    /**
     * The token of a skill that acts for one of its users. The user's permissions are not in the token, so a change to
     * them applies immediately.
     *
     * @param turn the turn that the token was issued for, if any
     * @param watched whether the skill's owner is inspecting that turn
     */
    record ForUser(
            String partnerId,
            String skillId,
            String userId,
            boolean inSession,
            @Nullable UUID turn,
            boolean watched,
            Instant issuedAt)
            implements TokenGrant {
        /** Creates a grant that belongs to no turn. */
        public ForUser(String partnerId, String skillId, String userId, boolean inSession, Instant issuedAt) {
            this(partnerId, skillId, userId, inSession, null, false, issuedAt);
        }
    }

    /** The token of a skill's backend that acts for itself, within a scope such as {@code alexa::proactive_events}. */
    record ForSkill(String partnerId, String skillId, String scope, Instant issuedAt) implements TokenGrant {}

    /** The token of a browser, which may only chat with one skill as one user. */
    record ForChat(String partnerId, String skillId, String userId, Instant issuedAt) implements TokenGrant {
        @Override
        public Duration lifetime() {
            return Duration.ofMinutes(15);
        }
    }
}
