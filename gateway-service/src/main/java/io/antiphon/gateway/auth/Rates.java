package io.antiphon.gateway.auth;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import io.antiphon.gateway.web.Limits;
import io.antiphon.messages.UserRef;
import io.antiphon.messaging.Refusal;
import io.github.bucket4j.Bucket;
import java.time.Duration;
import org.springframework.stereotype.Component;

/** Limits each partner's requests at this instance. */
@Component
public class Rates {

    private final int perSecond;
    private final int chatTurns;
    private final LoadingCache<String, Bucket> buckets;
    private final LoadingCache<String, Bucket> chatBuckets;

    Rates(Limits limits) {
        this.perSecond = limits.requestsPerSecond();
        this.chatTurns = limits.chatTurnsPerMinute();
        this.buckets = buckets(perSecond, Duration.ofSeconds(1));
        this.chatBuckets = buckets(chatTurns, Duration.ofMinutes(1));
    }

    public void count(String partnerId) {
        if (perSecond > 0 && !buckets.get(partnerId).tryConsume(1)) {
            throw new Refusal(
                    429,
                    "RATE_EXCEEDED",
                    "A partner may make %d requests a second (antiphon.limits.requests-per-second)."
                            .formatted(perSecond));
        }
    }

    /** Keeps one browser from using up its partner's rate. */
    public void countChatTurn(UserRef user) {
        if (chatTurns > 0 && !chatBuckets.get(user.key()).tryConsume(1)) {
            throw new Refusal(
                    429,
                    "RATE_EXCEEDED",
                    "A user may take %d turns a minute (antiphon.limits.chat-turns-per-minute).".formatted(chatTurns));
        }
    }

    private static LoadingCache<String, Bucket> buckets(int count, Duration period) {
        return Caffeine.newBuilder()
                .expireAfterAccess(Duration.ofMinutes(1))
                .build(key -> Bucket.builder()
                        .addLimit(limit -> limit.capacity(count).refillGreedy(count, period))
                        .build());
    }
}
