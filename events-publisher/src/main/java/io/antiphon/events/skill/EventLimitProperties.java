package io.antiphon.events.skill;

import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.PositiveOrZero;
import java.time.Duration;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.util.unit.DataSize;
import org.springframework.validation.annotation.Validated;

/**
 * The settings under {@code antiphon.events}.
 *
 * @param callsPerSecond how often one skill may call each of the Proactive Events and Skill Messaging APIs, or 0 for no
 *     limit
 * @param perDay how many live notifications one skill may send to one user in a day, in UTC
 * @param maxEvent the maximum size of a proactive event's request
 * @param maxSentence the maximum number of characters in a notification's sentence
 * @param alertRetention how long a timer or reminder that has rung stays in the inbox
 */
@Validated
@ConfigurationProperties("antiphon.events")
public record EventLimitProperties(
        @DefaultValue("25") @PositiveOrZero int callsPerSecond,
        @DefaultValue("200") @Positive int perDay,
        @DefaultValue("32KB") DataSize maxEvent,
        @DefaultValue("1000") @Positive int maxSentence,
        @DefaultValue("90d") Duration alertRetention) {}
