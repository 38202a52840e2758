package io.antiphon.dialogmanager;

import static org.assertj.core.api.Assertions.assertThat;

import io.antiphon.conversation.Input;
import io.antiphon.conversation.Intent;
import io.antiphon.conversation.Slot;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExactMatchTest {

    private final Chat chat = new Chat();

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            i want a latte; large; yes                      | true
            i want a latte; banana; help; large             | true
            get me a latte                                  | false
            get me a latte; large; yes                      | false
            get me a latte; banana; help; large             | false
            get me a latte; when do you open                | true
            i want a latte; could you tell me when you open | false
            we need a table; four; tomorrow; yes            | false
            book a table; four; tomorrow; yes               | true
            who wrote Hamlet                                | false
            """)
    void exactnessOfARequestLastsThroughItsDialog(String sentences, boolean exact) {
        Stream.of(sentences.split("; ")).map(Input.Text::new).forEach(chat::send);

        assertThat(chat.exactMatch).isEqualTo(exact);
    }

    @ParameterizedTest
    @CsvSource({
        "i want a latte, Latte, true",
        "i want a latte, espresso, false",
        "get me a latte, latte, false",
        "when do you open, latte, false",
        "'', latte, false"
    })
    void anotherPlatformsIntentIsExactIfTheWordsAreItsSample(String words, String drink, boolean exact) {
        chat.send(new ExternalRecognition(Intent.of("order", Slot.of("drink", drink)), List.of("order"), words, true));

        assertThat(chat.exactMatch).isEqualTo(exact);
    }
}
