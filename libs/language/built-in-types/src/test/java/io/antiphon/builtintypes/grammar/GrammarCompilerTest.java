package io.antiphon.builtintypes.grammar;

import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.HashMap;
import java.util.Locale;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GrammarCompilerTest {

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            top: (one two;     Expected ')'
            top: one |;        Expected a word or a rule
            top: one !;        Expected a word or a rule
            top: <missing>;    No grammar file defines <missing>
            top: one [<top>];  <top> refers to itself
            top: one -> color; There is no field 'color'
            top one;           start a rule with 'name:'
            """)
    void mistakeIsReportedWithItsFileAndLine(String line, String complaint) {
        GrammarFiles source = new GrammarFiles(new HashMap<>());

        assertThatIllegalArgumentException()
                .isThrownBy(() -> {
                    source.add("test.grammar", "# A comment\n" + line);
                    new GrammarCompiler(source, LocaleConventions.of(Locale.US)).rule("top");
                })
                .withMessageStartingWith("test.grammar:2: ")
                .withMessageContaining(complaint);
    }
}
