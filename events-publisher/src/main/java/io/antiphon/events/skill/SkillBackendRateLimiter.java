package io.antiphon.events.skill;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import io.antiphon.messages.ServiceException;
import io.antiphon.messages.TokenGrant;
import io.github.bucket4j.Bucket;
import io.github.bucket4j.TimeMeter;
import java.time.Clock;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import org.springframework.stereotype.Component;

/**
 * Limits each skill's calls to the Proactive Events API and to the Skill Messaging API. All calls of one skill reach
 * the same instance, so a counter in memory is enough.
 */
@Component
class SkillBackendRateLimiter {

    private final int perSecond;
    private final LoadingCache<String, Bucket> buckets;

    SkillBackendRateLimiter(EventLimitProperties properties, Clock clock) {
        this.perSecond = properties.callsPerSecond();
        var time = new TimeMeter() {
            @Override
            public long currentTimeNanos() {
                return TimeUnit.MILLISECONDS.toNanos(clock.millis());
            }

            @Override
            public boolean isWallClockBased() {
                return true;
            }
        };
        this.buckets = Caffeine.newBuilder()
                .expireAfterAccess(Duration.ofMinutes(1))
                .build(key -> Bucket.builder()
                        .withCustomTimePrecision(time)
                        .addLimit(limit -> limit.capacity(perSecond).refillGreedy(perSecond, Duration.ofSeconds(1)))
                        .build());
    }

    void acquire(TokenGrant.ForSkill grant) {
        if (perSecond > 0 && !buckets.get(grant.skillId() + " " + grant.scope()).tryConsume(1)) {
            throw new ServiceException(
                    429,
                    "RATE_EXCEEDED",
                    "A skill may call this API %d times a second (antiphon.events.calls-per-second)."
                            .formatted(perSecond));
        }
    }
}
