package io.antiphon.gateway.auth;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import io.antiphon.gateway.web.Limits;
import io.antiphon.messages.SkillRef;
import io.antiphon.messages.UserRef;
import io.antiphon.messages.Refusal;
import io.github.bucket4j.Bucket;
import java.time.Duration;
import org.springframework.stereotype.Component;

/** Limits each partner's requests at this instance. */
@Component
public class Rates {
    private final Rate requests;
    private final Rate chatTurns;
    private final Rate reminderCalls;
    private final Rate listCalls;

    private static final class Rate {
        private final int most;
        private final String rule;
        private final LoadingCache<String, Bucket> buckets;

        Rate(int most, Duration period, String rule) {
            this.most = most;
            this.rule = rule.formatted(most);
            this.buckets = Caffeine.newBuilder()
                    .expireAfterAccess(Duration.ofMinutes(1))
                    .build(key -> Bucket.builder()
                            .addLimit(limit -> limit.capacity(most).refillGreedy(most, period))
                            .build());
        }

        void count(String key) {
            if (most > 0 && !buckets.get(key).tryConsume(1)) {
                throw new Refusal(429, "RATE_EXCEEDED", rule);
            }
        }
    }

    Rates(Limits limits) {
        this.requests = new Rate(
                limits.requestsPerSecond(),
                Duration.ofSeconds(1),
                "A partner may make %d requests a second (antiphon.limits.requests-per-second).");
        this.chatTurns = new Rate(
                limits.chatTurnsPerMinute(),
                Duration.ofMinutes(1),
                "A user may take %d turns a minute (antiphon.limits.chat-turns-per-minute).");
        this.reminderCalls = new Rate(
                limits.reminderCallsPerSecond(),
                Duration.ofSeconds(1),
                "A skill may call this API %d times a second (antiphon.limits.reminder-calls-per-second).");
        this.listCalls = new Rate(
                limits.listCallsPerSecond(),
                Duration.ofSeconds(1),
                "A skill may call this API %d times a second (antiphon.limits.list-calls-per-second).");
    }

    void count(String partnerId) {
        requests.count(partnerId);
    }

    /** Keeps one browser from using up its partner's rate. */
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
