package io.antiphon.dialog.skill;

import static org.assertj.core.api.Assertions.assertThat;

import io.antiphon.dialogmanager.DialogLimits;
import org.junit.jupiter.api.Test;
import org.springframework.boot.context.properties.bind.Binder;

class DialogPropertiesTest {
    @Test
    void defaultsAreThoseOfTheTestKit() {
        assertThat(new Binder()
                        .bindOrCreate("antiphon.dialogs", DialogProperties.class)
                        .limits())
                .isEqualTo(DialogLimits.DEFAULTS);
    }
}
