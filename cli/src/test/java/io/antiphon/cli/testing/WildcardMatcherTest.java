package io.antiphon.cli.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WildcardMatcherTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Hello.            | Hello.                | true",
                "Hello.            | Hello. And more.      | false",
                "Hello. And more.  | Hello.                | false",
                "hello.            | Hello.                | false",
                "Hello...          | Hello, you.           | true",
                "Hello....         | Hello. And more.      | true",
                "... you.          | Hello, you.           | true",
                "a … b ... c       | a 1 b 2 b 3 c         | true",
                "a ... b ... c     | a c b                 | false",
                "ab...bc           | abc                   | false",
                "Costs $5 (net)?   | Costs   $5 (net)?     | true",
                "Wait... now.      | Wait... now.          | true"
            })
    void dotsStandForAnyTextAndAllElseForItself(String pattern, String text, boolean fits) {
        assertThat(WildcardMatcher.matches(pattern, text)).isEqualTo(fits);
    }

    @Test
    void eachPatternGetsAValueOfItsOwn() {
        assertThat(WildcardMatcher.matchOneToOne(List.of("...", "milk"), List.of("milk", "eggs")))
                .isTrue();
        assertThat(WildcardMatcher.matchOneToOne(List.of("milk", "m..."), List.of("milk", "eggs")))
                .isFalse();
        assertThat(WildcardMatcher.matchOneToOne(List.of("milk"), List.of("milk", "milk")))
                .isFalse();
    }
}
