package io.antiphon.alexa;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.json.JsonMapper;

class AlexaRequestTest {

    @ParameterizedTest
    @ValueSource(
            strings = {
                "'timestamp': '2030-01-31T12:00:00'",
                "'timestamp': 1896091200",
                "'timestamp': '2030-02-01T00:00:00Z', 'eventCreationTime': '2030-01-31T13:00:00+01:00'"
            })
    void eventsTimeIsReadInEveryFormThatATimestampHas(String fields) {
        var request =
                new AlexaRequest(JsonMapper.shared().readTree(("{'request': {" + fields + "}}").replace('\'', '"')));

        assertThat(request.eventTime()).isEqualTo("2030-01-31T12:00:00Z");
    }
}
