package io.antiphon.gateway.auth;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import io.antiphon.gateway.web.RequestLimitProperties;
import io.antiphon.messages.ServiceException;
import io.antiphon.messages.SkillRef;
import io.antiphon.messages.UserRef;
import io.github.bucket4j.Bucket;
import java.time.Duration;
import org.springframework.stereotype.Component;

/** Enforces the rate limits for partners, skills and web chat users. Each gateway instance counts separately. */
@Component
public class RateLimiter {
    private final RateLimit requests;
    private final RateLimit chatTurns;
    private final RateLimit reminderCalls;
    private final RateLimit listCalls;

    private static final class RateLimit {
        private final int capacity;
        private final String errorMessage;
        private final LoadingCache<String, Bucket> buckets;

        RateLimit(int capacity, Duration period, String messageFormat) {
            this.capacity = capacity;
            this.errorMessage = messageFormat.formatted(capacity);
            this.buckets = Caffeine.newBuilder()
                    .expireAfterAccess(Duration.ofMinutes(1))
                    .build(key -> Bucket.builder()
                            .addLimit(limit -> limit.capacity(capacity).refillGreedy(capacity, period))
                            .build());
        }

        void count(String key) {
            if (capacity > 0 && !buckets.get(key).tryConsume(1)) {
                throw new ServiceException(429, "RATE_EXCEEDED", errorMessage);
            }
        }
    }

    RateLimiter(RequestLimitProperties limits) {
        this.requests = new RateLimit(
                limits.requestsPerSecond(),
                Duration.ofSeconds(1),
                "A partner may make %d requests a second (antiphon.limits.requests-per-second).");
        this.chatTurns = new RateLimit(
                limits.chatTurnsPerMinute(),
                Duration.ofMinutes(1),
                "A user may take %d turns a minute (antiphon.limits.chat-turns-per-minute).");
        this.reminderCalls = new RateLimit(
                limits.reminderCallsPerSecond(),
                Duration.ofSeconds(1),
                "A skill may call this API %d times a second (antiphon.limits.reminder-calls-per-second).");
        this.listCalls = new RateLimit(
                limits.listCallsPerSecond(),
                Duration.ofSeconds(1),
                "A skill may call this API %d times a second (antiphon.limits.list-calls-per-second).");
    }

    void countRequest(String partnerId) {
        requests.count(partnerId);
    }

    /** Limits each web chat user, so that one browser cannot use up the rate of the whole partner. */
    public void countChatTurn(UserRef user) {
        chatTurns.count(user.key());
    }

    public void countReminderCall(SkillRef skill) {
        reminderCalls.count(skill.path());
    }

    public void countListCall(SkillRef skill) {
        listCalls.count(skill.path());
    }
}
