package io.antiphon.events.skill;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.antiphon.messages.Refusal;
import io.antiphon.messages.Grant;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import org.junit.jupiter.api.Test;
import org.springframework.util.unit.DataSize;

class SkillRatesTest {

    @Test
    void eachSkillHasItsOwnRateForEachApi() {
        var clock = Clock.fixed(Instant.EPOCH, ZoneOffset.UTC);
        var rates = new SkillRates(new EventProperties(2, 1, DataSize.ofBytes(1), 1, Duration.ZERO), clock);
        var events = new Grant.ForSkill("p", "s", "events", Instant.EPOCH);

        rates.count(events);
        rates.count(events);
        rates.count(new Grant.ForSkill("p", "s", "messages", Instant.EPOCH));
        rates.count(new Grant.ForSkill("p", "other", "events", Instant.EPOCH));

        assertThatThrownBy(() -> rates.count(events))
                .isInstanceOfSatisfying(
                        Refusal.class, refusal -> assertThat(refusal.status()).isEqualTo(429));
    }
}
