package io.antiphon.gateway.rendering;

import static org.assertj.core.api.Assertions.assertThat;

import io.antiphon.conversation.Attachment;
import io.antiphon.conversation.Choices;
import io.antiphon.conversation.Reply;
import io.antiphon.conversation.Speech;
import io.antiphon.gateway.rendering.DisplayCapabilities.Part;
import io.antiphon.messages.dialog.TurnResult;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

class DisplayCapabilitiesTest {

    private static final Choices CAKES = new Choices(
            Choices.Style.CAROUSEL,
            "Cakes",
            List.of(
                    new Choices.Item("L", "Lemon & <lime>", "Sharp", null, null, List.of()),
                    Choices.Item.of("C", "Carrot")));
    private static final Attachment.Table HOURS = new Attachment.Table(
            "Hours", List.of("Day", "Opens"), List.of(List.of("Monday", "9"), List.of("Sunday", "11")));
    private static final Reply ASKING = Reply.ask("Which?");

    @Test
    void choicesThatCannotBeDrawnAreNumberedInTextAndSpeech() {
        Reply reply = fit(DisplayCapabilities.of(Part.TEXT), ASKING.with(CAKES));

        assertThat(reply.attachments()).isEmpty();
        assertThat(reply.speech().text()).isEqualTo("Which?\n1. Lemon & <lime>: Sharp\n2. Carrot");
        assertThat(Speech.ofSsml(reply.speech().ssml()).text()).isEqualTo("Which? 1, Lemon & <lime>. 2, Carrot.");
    }

    @Test
    void listThatIsTooShortOrTooLongIsReadOutWhole() {
        assertThat(fit(DisplayCapabilities.of(Part.CHOICES).withChoices(2, 2), ASKING.with(CAKES)))
                .isEqualTo(ASKING.with(CAKES));
        assertThat(fit(DisplayCapabilities.of(Part.CHOICES).withChoices(3, 9), ASKING.with(CAKES))
                        .speech()
                        .text())
                .endsWith("2. Carrot");
        assertThat(fit(DisplayCapabilities.of(Part.CHOICES).withChoices(1, 1), ASKING.with(CAKES))
                        .speech()
                        .text())
                .endsWith("2. Carrot");
    }

    @Test
    void choicesGetTheOnlyPlaceAndTheCardIsShownButNotSpoken() {
        Reply reply = fit(
                DisplayCapabilities.of(Part.values()).withOneVisual(),
                ASKING.with(Attachment.Card.of("Today", "Half price")).with(CAKES));

        assertThat(reply.attachments()).containsExactly(CAKES);
        assertThat(reply.speech()).isEqualTo(new Speech("Which?\nToday\nHalf price", "<speak>Which?</speak>"));
    }

    @Test
    void tableBecomesACardOrElseLines() {
        assertThat(fit(DisplayCapabilities.of(Part.CARD), ASKING.with(HOURS)).attachments())
                .containsExactly(Attachment.Card.of("Hours", "Day: Monday, Opens: 9\nDay: Sunday, Opens: 11"));
        assertThat(fit(DisplayCapabilities.of(), ASKING.with(HOURS)).speech().toSsml())
                .contains("Day: Sunday, Opens: 11.");
    }

    @Test
    void alexasPlayDirectiveBecomesARecordingOrALinkOrItsAddress() {
        Reply playing = ASKING.with(
                new Attachment.Directive((ObjectNode) JsonMapper.shared().readTree("""
                {"type": "AudioPlayer.Play", "audioItem": {"stream": {"url": "https://example.com/a.mp3", "token": "t"}, "metadata": {"title": "Rain"}}}""")));

        assertThat(fit(DisplayCapabilities.of(Part.AUDIO), playing).attachments())
                .containsExactly(new Attachment.Audio("https://example.com/a.mp3", "t", 0, "Rain", "", null));
        assertThat(fit(DisplayCapabilities.of(Part.LINK), playing).attachments())
                .containsExactly(new Attachment.Link("Rain", "https://example.com/a.mp3"));
        assertThat(fit(DisplayCapabilities.of(Part.TEXT), playing).speech().text())
                .isEqualTo("Which?\nRain: https://example.com/a.mp3");
        assertThat(fit(DisplayCapabilities.of(), playing)).isEqualTo(ASKING);
    }

    @Test
    void cardsThatAskBecomeLinksInTheUsersLanguageAndScriptsDoNot() {
        Reply reply = ASKING.with(new Attachment.PermissionCard(List.of("scope"), "https://example.com/allow"))
                .with(new Attachment.AccountLinkCard("https://example.com/in"))
                .with(new Attachment.Link("Win", "javascript:alert(1)"));

        assertThat(fit(DisplayCapabilities.of(Part.LINK), reply).all(Attachment.Link.class))
                .extracting(Attachment.Link::title)
                .containsExactly("Erlauben", "Anmelden");
    }

    @Test
    void quickRepliesThatDoNotFitAreLeftOut() {
        assertThat(fit(
                                DisplayCapabilities.of().withQuickReplies(2, 5),
                                ASKING.with(Attachment.QuickReplies.of("Yes", "Certainly", "Yes", "No", "Maybe")))
                        .attachments())
                .containsExactly(Attachment.QuickReplies.of("Yes", "No"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <amazon:effect name='whispered'>a <emphasis>b</emphasis></amazon:effect>    | a <emphasis>b</emphasis>
            <voice name='Brian'>a</voice><voice name='en-GB-Wavenet-A'>b</voice>        | a<voice name='en-GB-Wavenet-A'>b</voice>
            a<audio src='soundbank://x/y'/><audio src='https://example.com/a>b.mp3'/>   | a<audio src='https://example.com/a>b.mp3'/>
            <say-as interpret-as='interjection'>wow</say-as> <w role='amazon:VB'>$1</w> | wow $1
            """)
    void amazonsOwnMarkupIsTakenOutAndItsWordsStay(String given, String left) {
        assertThat(DisplayCapabilities.withoutAlexaMarkup(Speech.ofSsml("<speak>" + given + "</speak>"))
                        .ssml())
                .isEqualTo("<speak>" + left + "</speak>");
    }

    @Test
    void textIsCutBetweenWordsAndNeverInsideACharacter() {
        assertThat(TextFormatter.split("one two three 😀😀😀😀", 7))
                .containsExactly("one two", "three", "😀😀😀", "😀");
        assertThat(TextFormatter.truncate("😀😀😀", 4)).isEqualTo("😀…");
    }

    private static Reply fit(DisplayCapabilities display, Reply reply) {
        return display.adapt(TurnResult.of(reply, Locale.GERMANY, null, false));
    }
}
