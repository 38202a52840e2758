package io.antiphon.alerts;

import static org.assertj.core.api.Assertions.assertThat;

import io.antiphon.alertsapi.AlertLimits;
import org.junit.jupiter.api.Test;
import org.springframework.boot.context.properties.bind.Binder;

class AlertPropertiesTest {
    @Test
    void defaultsAreThoseOfTheTestKit() {
        assertThat(new Binder()
                        .bindOrCreate("antiphon.alerts", AlertProperties.class)
                        .toLimits())
                .isEqualTo(AlertLimits.DEFAULTS);
    }
}
