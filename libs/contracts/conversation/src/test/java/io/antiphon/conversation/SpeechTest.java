package io.antiphon.conversation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpeechTest {

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <speak>Tom &amp; Jerry</speak>                                     | Tom & Jerry
            <speak>Ready<break time="1s"/>go</speak>                           | Ready go
            <speak>Wait<break/>, please</speak>                                | Wait, please
            <speak><p>One.</p><p>Two.</p></speak>                              | One. Two.
            <speak>un<emphasis>believ</emphasis>able</speak>                   | unbelievable
            <speak><amazon:effect name="whispered">Psst</amazon:effect></speak> | Psst
            <speak><audio src="https://a.example/b?c=1&amp;d=2"/>Hi</speak>    | Hi
            <speak><![CDATA[1 < 2]]></speak>                                   | 1 < 2
            """)
    void textIsTheSsmlWithoutItsMarkup(String ssml, String text) {
        assertThat(Speech.ofSsml(ssml).text()).isEqualTo(text);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <speak>Tom & Jerry</speak>      | line 1, column 13
            <speak><p>Open</speak>          | must be terminated
            Hello                           | wrapped in <speak>
            <p>Hello</p>                    | wrapped in <speak>
            <!DOCTYPE speak [<!ENTITY a "b">]><speak>&a;</speak> | not well-formed
            """)
    void malformedSsmlIsRejectedWithTheCause(String ssml, String cause) {
        assertThatThrownBy(() -> Speech.ofSsml(ssml)).hasMessageContaining(cause);
    }

    @Test
    void plainTextNeverBecomesMarkup() {
        String text = "Tom & <audio src='x'/> ]]> 🎉";

        assertThat(Speech.ofSsml(Speech.plain(text).toSsml()).text()).isEqualTo(text);
    }

    @Test
    void charactersThatXmlForbidsAreSpokenAsSpaces() {
        assertThat(Speech.plain("a\0b\uD800c").toSsml()).isEqualTo("<speak>a b c</speak>");
    }
}
