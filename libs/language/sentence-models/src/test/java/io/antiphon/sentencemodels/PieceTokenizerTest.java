package io.antiphon.sentencemodels;

import static org.assertj.core.api.Assertions.assertThat;

import io.antiphon.sentencemodels.tokenizer.PieceTokenizer;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PieceTokenizerTest {
    @ParameterizedTest(name = "{1}")
    @CsvSource(delimiter = '|', textBlock = """
            BERT  | the most probable split wins       | Licht an aus   | [0, 5, 6, 7, 10, 2]
            BERT  | a script without spaces            | 電気？          | [0, 4, 11, 14, 2]
            BERT  | unknown characters are one piece   | 😀🎉🎉xn        | [0, 4, 15, 3, 8, 2]
            BERT  | a typed marker is only text        | </s>           | [0, 4, 3, 2]
            BERT  | only spaces                        | ' \t'          | [0, 2]
            BERT  | a long text keeps its end marker   | an an an an an | [0, 6, 6, 6, 6, 2]
            MPNET | case and accents are dropped       | Café lights?   | [0, 10, 6, 7, 11, 2]
            MPNET | a word with an unknown part        | lighter on     | [0, 3, 8, 2]
            """)
    void splitsText(TinyModel model, String behaviour, String text, String ids, @TempDir Path folder)
            throws IOException {
        model.publishIn(folder);

        long[] found =
                PieceTokenizer.read(folder.resolve(SentenceModel.TOKENIZER)).tokenIds(text, 4);

        assertThat(Arrays.toString(found)).as(behaviour).isEqualTo(ids);
    }
}
