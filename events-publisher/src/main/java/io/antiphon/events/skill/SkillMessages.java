package io.antiphon.events.skill;

import io.antiphon.clock.PlatformClock;
import io.antiphon.messages.UserRef;
import io.antiphon.messages.dialog.SkillEvent;
import io.antiphon.messages.events.SendSkillMessage;
import io.antiphon.messages.Done;
import io.antiphon.messaging.Erasures;
import io.antiphon.messaging.Handles;
import io.antiphon.messages.Refusal;
import io.antiphon.messaging.Work;
import java.time.Clock;
import java.time.Instant;
import org.springframework.stereotype.Component;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.JsonNodeFactory;

/** The Skill Messaging API. */
@Component
class SkillMessages {

    private static final int MOST_BYTES = 6 * 1024;
    private static final int SHORTEST_SECONDS = 60;
    private static final int USUAL_SECONDS = 3_600;
    private static final int LONGEST_SECONDS = 86_400;

    private final SkillEvents events;
    private final Backends backends;
    private final Erasures erasures;
    private final PlatformClock clock;
    private final Clock real;

    SkillMessages(SkillEvents events, Backends backends, Erasures erasures, PlatformClock clock, Clock real) {
        this.events = events;
        this.backends = backends;
        this.erasures = erasures;
        this.clock = clock;
        this.real = real;
    }

    @Handles
    Done send(SendSkillMessage request, Work work) {
        Instant askedAt = real.instant();
        backends.count(request.grant());
        var event = new SkillEvent(
                "Messaging.MessageReceived",
                JsonNodeFactory.instance
                        .objectNode()
                        .set("message", data(request.body().path("data"))));
        Instant expiry = clock.now().plusSeconds(seconds(request.body().path("expiresAfterSeconds")));
        UserRef user = request.skill()
                .user(backends.recipient(request.grant(), request.userId())
                        .orElseThrow(SkillMessages::unknownUser)
                        .userId());
        return work.inTransaction(() -> {
            if (erasures.erasedSince(user.subject(), askedAt)) {
                throw unknownUser();
            }
            events.send(user, event, expiry, askedAt);
            return Done.DONE;
        });
    }

    /** The Java SDK leaves an empty one out. */
    private static JsonNode data(JsonNode data) {
        if (data.isMissingNode() || data.isNull()) {
            return JsonNodeFactory.instance.objectNode();
        }
        if (!data.isObject()) {
            throw Refusal.invalid("data must be an object.");
        }
        int size = JsonMapper.shared().writeValueAsBytes(data).length;
        if (size > MOST_BYTES) {
            throw Refusal.invalid("data has %d bytes, and the limit is %d.".formatted(size, MOST_BYTES));
        }
        return data;
    }

    private static int seconds(JsonNode given) {
        int seconds = given.isMissingNode() || given.isNull() ? USUAL_SECONDS : given.asInt(0);
        if (seconds < SHORTEST_SECONDS || seconds > LONGEST_SECONDS) {
            throw Refusal.invalid(
                    "expiresAfterSeconds must be from %d to %d.".formatted(SHORTEST_SECONDS, LONGEST_SECONDS));
        }
        return seconds;
    }

    private static Refusal unknownUser() {
        return new Refusal(
                404,
                "UNKNOWN_USER",
                "The skill does not know the userId in the path: that user has never used it, or has been erased.");
    }
}
