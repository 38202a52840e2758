package io.antiphon.builtintypes;

import static org.assertj.core.api.SoftAssertions.assertSoftly;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs the phrase tables. A table has a heading such as "[en-US DATE]" and rows of "phrase => answer" for a {@link Probe}. */
class PhraseTablesTest {

    static List<Path> files() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("src/test/resources/phrases"))) {
            return files.sorted().toList();
        }
    }

    @ParameterizedTest
    @MethodSource("files")
    void phrasesAreReadAsTheirTableSays(Path file) throws IOException {
        List<String> tables = List.of(Files.readString(file).strip().split("\\R\\R"));
        assertSoftly(softly -> {
            for (String table : tables) {
                List<String> lines = table.lines().toList();
                String[] heading = lines.getFirst().replaceAll("[\\[\\]]", "").split(" ", 2);
                for (String row : lines.subList(1, lines.size())) {
                    String[] cells = row.split(" => ", 2);
                    Probe probe = new Probe(heading[0], BuiltInType.valueOf(heading[1]), cells[0]);
                    softly.assertThat(probe.answer()).as("%s", probe).isEqualTo(cells[1]);
                }
            }
        });
    }
}
