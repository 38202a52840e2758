package io.antiphon.skillpackage.source;

import static io.antiphon.skillpackage.TestPackages.assertFindings;
import static io.antiphon.skillpackage.TestPackages.model;
import static io.antiphon.skillpackage.TestPackages.readModel;
import static io.antiphon.skillpackage.TestPackages.samples;
import static org.assertj.core.api.Assertions.assertThat;

import io.antiphon.skillpackage.PackageReadResult;
import java.nio.charset.Charset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SourceFileTest {

    private static final String MODEL = """
            { // the ferry's café
              "invocationName": "ferry desk", /* for now */
              "intents": [{"name": "Eat", "samples": ["open the café",],},],
            }
            """;

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void everyUnicodeFormReadsAlikeWithOrWithoutItsMark(String charset) {
        for (String mark : new String[] {"", "\uFEFF"}) {
            PackageReadResult result =
                    readModel((mark + MODEL.replace("\n", "\r\n")).getBytes(Charset.forName(charset)));

            assertThat(samples(model(result), "Eat")).containsExactly("open the café");
            assertThat(result).isEqualTo(readModel(MODEL));
        }
    }

    @Test
    void legacyCodePageIsRejectedOnItsLine() {
        byte[] bytes = MODEL.replace("ferry's café", "menu").getBytes(Charset.forName("windows-1252"));

        assertFindings(readModel(bytes), "3 error Save the file as UTF-8");
    }

    @Test
    void pastedSpacesAndAccentsAreNormalized() {
        PackageReadResult result = readModel(MODEL.replace("open the café", "open\u00A0the\u200B cafe\u0301"));

        assertThat(samples(model(result), "Eat")).containsExactly("open the café");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ``                          | 1 error The file is empty
            []                          | 1 error must be an object, not a list
            {~"a": 1~"b": 2}            | 3 error was expecting comma
            {~"a": [1,~2                | 3 error not valid JSON
            {~"a": [1}                  | 2 error not valid JSON
            {~"a": NaN}                 | 2 error not valid JSON
            {~“a”: 1}                   | 2 error straight double quotes
            {}~{}                       | 2 error more text after the end
            {~}~},                      | 3 error more text after the end
            {"interactionModel":~[]}    | 1 error "interactionModel" must be an object
            """)
    void brokenJsonIsRejectedOnItsLine(String json, String finding) {
        PackageReadResult result = readModel(json.replace('~', '\n'));

        assertFindings(result, finding);
        assertThat(result.findings().getFirst().message()).doesNotContain("Feature", "Source", "`");
    }

    @Test
    void repeatedKeyWarns() {
        assertFindings(
                readModel(MODEL.replace("{ //", "{ \"intents\": [], //")),
                "3 warning \"intents\" is also given on line 1");
    }

    @Test
    void deepNestingAndHugeValuesNameTheLimit() {
        assertFindings(readModel("{\"a\":\n" + "[".repeat(100_000)), "2 error maximum allowed (100)");
        assertFindings(readModel("{\"a\":\n\"" + "x".repeat(1_000_000) + "\"}"), "2 error maximum allowed (100000)");
        assertFindings(readModel(MODEL.replace("open the", "go ".repeat(1000))), "3 error limit of 2000 characters");
    }
}
