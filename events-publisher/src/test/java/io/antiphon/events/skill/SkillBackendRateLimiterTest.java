package io.antiphon.events.skill;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.antiphon.messages.ServiceException;
import io.antiphon.messages.TokenGrant;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import org.junit.jupiter.api.Test;
import org.springframework.util.unit.DataSize;

class SkillBackendRateLimiterTest {

    @Test
    void eachSkillHasItsOwnRateForEachApi() {
        var clock = Clock.fixed(Instant.EPOCH, ZoneOffset.UTC);
        var rates = new SkillBackendRateLimiter(
                new EventLimitProperties(2, 1, DataSize.ofBytes(1), 1, Duration.ZERO), clock);
        var events = new TokenGrant.ForSkill("p", "s", "events", Instant.EPOCH);

        rates.acquire(events);
        rates.acquire(events);
        rates.acquire(new TokenGrant.ForSkill("p", "s", "messages", Instant.EPOCH));
        rates.acquire(new TokenGrant.ForSkill("p", "other", "events", Instant.EPOCH));

        assertThatThrownBy(() -> rates.acquire(events))
                .isInstanceOfSatisfying(
                        ServiceException.class,
                        error -> assertThat(error.status()).isEqualTo(429));
    }
}
