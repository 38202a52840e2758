package io.antiphon.tasks;

import jakarta.validation.constraints.Positive;
import java.time.Duration;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.validation.annotation.Validated;

/**
 * The settings under {@code antiphon.tasks}.
 *
 * @param maxRoutines how many routines one user may have with one skill
 * @param shortestInterval the minimum time between two runs of a routine
 * @param retention how long a connection's history is kept after its last change
 */
@Validated
@ConfigurationProperties("antiphon.tasks")
record TaskProperties(
        @DefaultValue("100") @Positive int maxRoutines,
        @DefaultValue("1h") Duration shortestInterval,
        @DefaultValue("30d") Duration retention) {}
