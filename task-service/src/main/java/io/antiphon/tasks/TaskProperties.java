package io.antiphon.tasks;

import jakarta.validation.constraints.Positive;
import java.time.Duration;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.validation.annotation.Validated;

/**
 * @param maxRoutines of one user with one skill
 * @param shortestInterval between two runs of a routine
 * @param retention of a connection after its last step
 */
@Validated
@ConfigurationProperties("antiphon.tasks")
record TaskProperties(
        @DefaultValue("100") @Positive int maxRoutines,
        @DefaultValue("1h") Duration shortestInterval,
        @DefaultValue("30d") Duration retention) {}
