package io.antiphon.builtintypes;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class ManualTest {

    private static final Pattern ROW = Pattern.compile("(?m)^\\| ([a-z]{2}-[A-Z]{2}) \\| (.+) \\| (.+) \\| (.+) \\|$");

    static List<Arguments> rows() throws IOException {
        return ROW.matcher(Files.readString(Path.of("../../../docs/reference/built-in-types.md")))
                .results()
                .map(row -> Arguments.of(row.group(1), row.group(2), row.group(3), row.group(4)))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("rows")
    void exampleIsReadAsPrinted(String locale, String typeName, String text, String value) {
        BuiltInType type = BuiltInType.fromSlotType("AMAZON." + typeName).orElseThrow();
        String marked = text.replaceAll("\\*\\*(.+)\\*\\*", "{$1}");

        assertThat(new Probe(locale, type, marked).answer()).isEqualTo(value.replace("`", ""));
    }
}
