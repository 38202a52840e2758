package io.antiphon.dialog.skill;

import io.antiphon.dialogmanager.DialogLimits;
import jakarta.validation.constraints.Positive;
import java.time.Duration;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.validation.annotation.Validated;

/**
 * The limits for language understanding and for dialogs. {@link DialogLimits} describes all except the first.
 *
 * @param maxIntents the maximum number of intents in one interaction model. Training needs more memory for each intent
 */
@Validated
@ConfigurationProperties("antiphon.dialogs")
record DialogProperties(
        @DefaultValue("1000") @Positive int maxIntents,
        @DefaultValue("100") @Positive int maxEntities,
        @DefaultValue("100000") @Positive int maxEntityText,
        @DefaultValue("30m") Duration entityLifetime,
        @DefaultValue("10") @Positive int maxCalls) {

    DialogLimits limits() {
        return new DialogLimits(maxEntities, maxEntityText, entityLifetime, maxCalls);
    }
}
