package io.antiphon.speechmarkdown;

import static io.antiphon.speechmarkdown.SpeechMarkdown.parse;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

class DocumentedSyntaxTest {

    @TestFactory
    List<DynamicTest> everyRowOfTheDocumentationIsTrue() throws IOException {
        List<DynamicTest> tests = new ArrayList<>();
        List<String> header = List.of();
        for (String line : Files.readAllLines(
                Path.of(System.getProperty("antiphon.checkout"), "docs/reference/speech-markdown.md"))) {
            if (line.startsWith("| Source")) {
                header = cells(line);
            } else if (line.startsWith("| `")) {
                List<String> columns = header;
                tests.add(dynamicTest(cells(line).getFirst(), () -> check(columns, cells(line))));
            }
        }
        assertThat(tests).isNotEmpty();
        return tests;
    }

    private static void check(List<String> columns, List<String> row) {
        String source = row.getFirst();
        String expected = "";
        for (int i = 1; i < columns.size(); i++) {
            String column = columns.get(i);
            expected = row.get(i).equals("same") ? expected : row.get(i);
            String actual = column.equals("Text")
                    ? parse(source).text()
                    : TestSsmlRenderer.in(SsmlDialect.valueOf(column), source);
            assertThat(actual).as("%s of %s", column, source).isEqualTo(expected);
        }
    }

    private static List<String> cells(String line) {
        return Stream.of(line.substring(1).split("\\|"))
                .map(cell -> cell.strip().replace("`", ""))
                .toList();
    }
}
