package io.antiphon.events.skill;

import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.PositiveOrZero;
import java.time.Duration;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.util.unit.DataSize;
import org.springframework.validation.annotation.Validated;

/**
 * The limits on what reaches users and skills.
 *
 * @param callsPerSecond for one skill to each of the Proactive Events and Skill Messaging APIs, or 0 for no limit
 * @param perDay live notifications from one skill to one user in a day of UTC
 * @param maxEvent the size of a proactive event's request
 * @param maxSentence the characters in what it says
 * @param alertRetention how long a timer or reminder that has rung stays in the inbox
 */
@Validated
@ConfigurationProperties("antiphon.events")
public record EventProperties(
        @DefaultValue("25") @PositiveOrZero int callsPerSecond,
        @DefaultValue("200") @Positive int perDay,
        @DefaultValue("32KB") DataSize maxEvent,
        @DefaultValue("1000") @Positive int maxSentence,
        @DefaultValue("90d") Duration alertRetention) {}
