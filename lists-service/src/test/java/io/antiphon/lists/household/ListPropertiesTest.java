package io.antiphon.lists.household;

import static org.assertj.core.api.Assertions.assertThat;

import io.antiphon.listsapi.ListLimits;
import org.junit.jupiter.api.Test;
import org.springframework.boot.context.properties.bind.Binder;

class ListPropertiesTest {
    @Test
    void defaultsAreThoseOfTheTestKit() {
        assertThat(new Binder()
                        .bindOrCreate("antiphon.lists", ListProperties.class)
                        .limits())
                .isEqualTo(ListLimits.DEFAULTS);
    }
}
