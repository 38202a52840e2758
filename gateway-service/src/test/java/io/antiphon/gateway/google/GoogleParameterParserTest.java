package io.antiphon.gateway.google;

import static org.assertj.core.api.Assertions.assertThat;

import io.antiphon.conversation.SlotValue;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.json.JsonMapper;

class GoogleParameterParserTest {

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            2.0                                                      | 2
            1.0E7                                                    | 10000000
            ["a", "", "b"]                                           | a + b
            {"amount": 10.0, "unit": "min"}                          | PT10M
            {"amount": 1.5, "unit": "h"}                             | PT1H30M
            {"amount": 2, "unit": "wk"}                              | P2W
            {"amount": 5.5, "currency": "EUR"}                       | 5.5
            {"name": "Ada", "original": "ada"}                       | Ada
            {"year": 2030.0, "month": 2.0, "day": 3.0}               | 2030-02-03
            {"minutes": 5}                                           | 00:05
            {"date": {"year": 2030, "month": 2, "day": 3}, "time": {}} | 2030-02-03T00:00
            {"startDate": "2030-02-03", "endDate": "2030-02-09"}     | 2030-02-03/2030-02-09
            {"street-address": "", "city": "Leeds", "country": "UK"} | Leeds, UK
            ""                                                       | ``
            """)
    void valueIsInAlexasFormat(String json, String values) {
        assertThat(
                        GoogleParameterParser.toSlots(
                                        Map.of("it", JsonMapper.shared().readTree(json)))
                                .getFirst()
                                .values()
                                .stream()
                                .map(SlotValue::value)
                                .collect(Collectors.joining(" + ")))
                .isEqualTo(values);
    }
}
