package io.antiphon.messages;

import java.time.Duration;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** What a bearer token proves. */
public sealed interface TokenGrant {

    String partnerId();

    String skillId();

    /** In real time. Erasing the user or removing the skill voids the tokens that were issued before. */
    Instant issuedAt();

    default Duration lifetime() {
        return Duration.ofHours(1);
    }

    /**
     * A skill acting for one of its users. Their permissions are not in the token, so a change holds at once.
     *
     * @param turn the turn that the token was made for, if any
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
        /** One that belongs to no turn. */
        public ForUser(String partnerId, String skillId, String userId, boolean inSession, Instant issuedAt) {
            this(partnerId, skillId, userId, inSession, null, false, issuedAt);
        }
    }

    /** A skill's backend acting for itself, within a scope such as {@code alexa::proactive_events}. */
    record ForSkill(String partnerId, String skillId, String scope, Instant issuedAt) implements TokenGrant {}

    /** A browser talking to one skill as one user, and nothing else. */
    record ForChat(String partnerId, String skillId, String userId, Instant issuedAt) implements TokenGrant {
        @Override
        public Duration lifetime() {
            return Duration.ofMinutes(15);
        }
    }
}
