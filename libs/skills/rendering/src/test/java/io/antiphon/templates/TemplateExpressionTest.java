package io.antiphon.templates;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.antiphon.skillpackage.findings.FindingCollector;
import io.antiphon.skillpackage.source.SourceFile;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.json.JsonMapper;

class TemplateExpressionTest {

    private static final TemplateVariables DATA =
            TemplateVariables.of(JsonMapper.shared().readTree("""
            {"user": {"coins": 7, "name": "Zoë"}, "slots": {"n": "12", "pin": "007"}, "huge": 1e400,
             "items": [{"name": "tea", "price": 2.5, "hot": true}, {"name": "juice", "price": 3, "hot": false}]}"""));

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            1 + 2 * 3 - -1                            => 8
            (1 + 2) * 3 % 5                           => 4
            10 - 4 - 3                                => 3
            0.1 + 0.2                                 => 0.3
            round(10 / 3, 2)                          => 3.33
            slots.n + user.coins                      => 19
            user.nothing.here + 1                     => 1
            user.name + '!' + 1                       => Zoë!1
            slots.n > 9                               => true
            slots.n == 12                             => true
            slots.pin == '7'                          => false
            '2030-01-02' < '2030-10-01'               => true
            not user.coins > 9 and !missing           => true
            false and 1 / 0                           => false
            missing ?? user.name                      => Zoë
            missing == null ? 'none' : 'some'         => none
            items.name                                => tea, juice
            items[-1].name + items[0]['price']        => juice2.5
            sum(items.price) + max(items.price, 1)    => 8.5
            where(items, 'hot', true).name            => tea
            'tea' in items.name or 'x' in 'y'         => true
            size(without([1, 2] + 3, 2))              => 2
            {{ upper(user.name) }}                    => ZOË
            """)
    void evaluates(String source, String expected) {
        assertThat(TemplateValues.text(TemplateExpression.parse(source).evaluate(DATA)))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            user.coins = 1           => == to compare
            1 +                      => a value at its end
            (1                       => needs )
            'open                    => a value
            exec('rm')               => no function 'exec'
            size(1, 2)               => cannot take 2
            user.name.getClass()     => an operator
            1 / (user.coins - 7)     => divides by zero
            user.name * 2            => number is needed
            huge * 2                 => number is needed
            """)
    void errorNamesItsCause(String source, String cause) {
        assertThatThrownBy(() -> TemplateExpression.parse(source).evaluate(DATA))
                .isInstanceOf(TemplateException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void nothingGrowsWithoutBound() {
        String tens = "[1,2,3,4,5,6,7,8,9,10]";
        String yaml = "v: "
                + ("[{for: a in " + "\"" + tens + "\", each: ")
                        .replace("a in \"", "\"a in ")
                        .repeat(9) + "x" + "}]".repeat(9);
        JsonTemplate nested = JsonTemplate.read(
                SourceFile.parse("a.yaml", yaml, new FindingCollector()).orElseThrow());

        assertThatThrownBy(() -> nested.fill(DATA)).hasMessageContaining("grown past");
        assertThatThrownBy(() -> TemplateExpression.parse("(".repeat(5_000))).hasMessageContaining("more than 300");
    }

    @Test
    void randomInputGivesAValueOrAClearError() {
        var random = new Random(5);
        List<String> parts = List.of(
                "user items slots . name n [ ] ( ) , ? : ?? + - * / % == < in not and 0 1.5 'a' null size pick where round {{ }}"
                        .split(" "));
        int evaluated = 0;
        for (int i = 0; i < 20_000; i++) {
            String source = random.ints(1 + random.nextInt(6), 0, parts.size())
                    .mapToObj(parts::get)
                    .collect(Collectors.joining(" "));
            try {
                TextTemplate.parse("{{" + source + "}}").fill(DATA);
                evaluated++;
            } catch (TemplateException e) {
                assertThat(e.getMessage()).isNotBlank();
            }
        }
        assertThat(evaluated).isGreaterThan(500);
    }
}
