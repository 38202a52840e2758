package io.antiphon.gateway.openapi;

import static io.antiphon.gateway.support.TestGateway.ANYONE;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** Tests that the OpenAPI user interface is served. */
class OpenApiUiTest {

    @Test
    void uiIsServed() {
        ANYONE.get("/swagger-ui.html").is(302);
        assertThat(ANYONE.get("/swagger-ui/index.html").is(200).text()).contains("swagger-ui");
    }
}
