package io.antiphon.events.skill;

import io.antiphon.clock.PlatformClock;
import io.antiphon.messages.Done;
import io.antiphon.messages.ServiceException;
import io.antiphon.messages.UserRef;
import io.antiphon.messages.dialog.SkillEvent;
import io.antiphon.messages.events.SendSkillMessage;
import io.antiphon.messaging.ErasureLog;
import io.antiphon.messaging.Handles;
import io.antiphon.messaging.UnitOfWork;
import java.time.Clock;
import java.time.Instant;
import org.springframework.stereotype.Component;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.JsonNodeFactory;

/** Implements the Skill Messaging API: queues a message from a skill's backend for the skill itself. */
@Component
class SkillMessagingRequestHandler {

    private static final int MAX_DATA_BYTES = 6 * 1024;
    private static final int MIN_LIFETIME_SECONDS = 60;
    private static final int DEFAULT_LIFETIME_SECONDS = 3_600;
    private static final int MAX_LIFETIME_SECONDS = 86_400;

    private final SkillEventQueue events;
    private final SkillBackendCallChecker backends;
    private final ErasureLog erasures;
    private final PlatformClock clock;
    private final Clock realClock;

    SkillMessagingRequestHandler(
            SkillEventQueue events,
            SkillBackendCallChecker backends,
            ErasureLog erasures,
            PlatformClock clock,
            Clock realClock) {
        this.events = events;
        this.backends = backends;
        this.erasures = erasures;
        this.clock = clock;
        this.realClock = realClock;
    }

    @Handles
    Done send(SendSkillMessage request, UnitOfWork work) {
        Instant askedAt = realClock.instant();
        backends.checkRateLimit(request.grant());
        var event = new SkillEvent(
                "Messaging.MessageReceived",
                JsonNodeFactory.instance
                        .objectNode()
                        .set("message", parseData(request.body().path("data"))));
        Instant expiry =
                clock.now().plusSeconds(parseLifetimeSeconds(request.body().path("expiresAfterSeconds")));
        UserRef user = request.skill()
                .user(backends.findRecipient(request.grant(), request.userId())
                        .orElseThrow(SkillMessagingRequestHandler::unknownUser)
                        .userId());
        return work.inTransaction(() -> {
            if (erasures.erasedSince(user.subject(), askedAt)) {
                throw unknownUser();
            }
            events.enqueue(user, event, expiry, askedAt);
            return Done.DONE;
        });
    }

    /** Amazon's Java SDK omits {@code data} if it is empty. */
    private static JsonNode parseData(JsonNode data) {
        if (data.isMissingNode() || data.isNull()) {
            return JsonNodeFactory.instance.objectNode();
        }
        if (!data.isObject()) {
            throw ServiceException.invalid("data must be an object.");
        }
        int size = JsonMapper.shared().writeValueAsBytes(data).length;
        if (size > MAX_DATA_BYTES) {
            throw ServiceException.invalid("data has %d bytes, and the limit is %d.".formatted(size, MAX_DATA_BYTES));
        }
        return data;
    }

    private static int parseLifetimeSeconds(JsonNode given) {
        int seconds = given.isMissingNode() || given.isNull() ? DEFAULT_LIFETIME_SECONDS : given.asInt(0);
        if (seconds < MIN_LIFETIME_SECONDS || seconds > MAX_LIFETIME_SECONDS) {
            throw ServiceException.invalid(
                    "expiresAfterSeconds must be from %d to %d.".formatted(MIN_LIFETIME_SECONDS, MAX_LIFETIME_SECONDS));
        }
        return seconds;
    }

    private static ServiceException unknownUser() {
        return new ServiceException(
                404,
                "UNKNOWN_USER",
                "The skill does not know the userId in the path. That user has never used the skill, or has been erased.");
    }
}
