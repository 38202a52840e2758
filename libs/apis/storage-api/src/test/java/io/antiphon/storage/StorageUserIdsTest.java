package io.antiphon.storage;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StorageUserIdsTest {

    @ParameterizedTest
    @CsvSource(textBlock = """
            user-1234,       USER#user-1234#profile, ,                    true
            user-1234,       user-12345,             ,                    false
            alexa:amzn1.abc, saves/amzn1.abc.json,   ,                    true
            ann,             ann,                    ,                    true
            ann,             saves/ann,              ann,                 true
            ann,             queen-ann,              ,                    false
            1,               1,                      ,                    false
            1,               1,                      1,                   true
            lee@example.com, ann.lee@example.com,    ann.lee@example.com, false
            """)
    void keysBelongToTheUserWhomTheyName(String user, String key, String owner, boolean owned) {
        assertThat(StorageUserIds.of(List.of(user)).owns(List.of(key), owner)).isEqualTo(owned);
    }
}
