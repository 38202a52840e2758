package io.antiphon.alexa;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.antiphon.conversation.Attachment;
import io.antiphon.conversation.DialogStep;
import io.antiphon.conversation.DynamicEntities;
import io.antiphon.conversation.Intent;
import io.antiphon.conversation.Reply;
import io.antiphon.conversation.Reply.Next;
import io.antiphon.conversation.Slot;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

class AlexaSkillResponseTest {

    private final JsonMapper json = new JsonMapper();

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{}",
                "{'outputSpeech': {'type': 'PlainText', 'text': 'Hi', 'playBehavior': 'REPLACE_ALL'}, 'shouldEndSession': true}",
                "{'outputSpeech': {'type': 'SSML', 'ssml': '<speak>Hi</speak>'}, 'reprompt': {'directives': [{'type': 'X'}]}}",
                "{'card': {'type': 'Standard', 'title': 'T', 'text': 'x', 'image': {'smallImageUrl': 's', 'largeImageUrl': 'l'}}}",
                "{'card': {'type': 'AskForPermissionsConsent', 'permissions': ['p']}, 'directives': [], 'shouldEndSession': null}",
                "{'directives': [{'type': 'Dialog.Delegate', 'updatedIntent': {'name': 'A', 'slots': {}}}, {'type': 'Dialog.UpdateDynamicEntities', 'updateBehavior': 'CLEAR'}]}",
                "{'directives': [{'type': 'Alexa.Presentation.APL.RenderDocument', 'document': {'a': [1]}}], 'apiResponse': {'b': 2}}"
            })
    void alexaGetsExactlyWhatTheSkillSent(String response) {
        assertThat(AlexaResponseWriter.write(read(response), null, AlexaRequestType.INTENT)
                        .get("response"))
                .isEqualTo(parse(response));
    }

    @Test
    void shouldEndSessionHasThreeMeanings() {
        assertThat(read("{'shouldEndSession': true}").next()).isEqualTo(Next.END);
        assertThat(read("{'shouldEndSession': false}").next()).isEqualTo(Next.LISTEN);
        assertThat(read("{'shouldEndSession': null}").next()).isEqualTo(Next.LISTEN);
        assertThat(read("{}").next()).isEqualTo(Next.LINGER);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            null                                                            | response must be an object, but is missing
            {'outputSpeech': 'Hi'}                                          | response.outputSpeech must be an object, but is of type string
            {'outputSpeech': {'type': 'Text', 'text': 'Hi'}}                | response.outputSpeech.type must be PlainText or SSML
            {'outputSpeech': {'type': 'SSML', 'text': 'Hi'}}                | response.outputSpeech.ssml must be a string, but is missing
            {'outputSpeech': {'type': 'SSML', 'ssml': '<speak>A & B</speak>'}} | response.outputSpeech.ssml: The SSML is not well-formed
            {'reprompt': {'outputSpeech': {'type': 'PlainText', 'text': 'LONG'}}} | response.reprompt.outputSpeech.text has 8001 characters
            {'card': {'type': 'Simple', 'content': 'LONG'}}                 | response.card has 8001 characters
            {'card': {'type': 'Fancy'}}                                     | response.card.type must be Simple
            {'directives': {'type': 'X'}}                                   | response.directives must be an array
            {'directives': [{'type': 'X'}, {}]}                             | response.directives[1].type must be a string
            {'directives': [{'type': 'AudioPlayer.Play'}]}                  | audioItem.stream.url must be a string
            {'shouldEndSession': 'perhaps'}                                 | response.shouldEndSession must be true or false
            """)
    void faultIsNamedWithItsPath(String response, String message) {
        assertThatThrownBy(() -> read(response.replace("LONG", "x".repeat(8_001))))
                .hasMessageContaining(message);
    }

    @Test
    void speechIsAnErrorForPlaybackAndUnheardForEvents() {
        JsonNode speaks =
                parse("{'response': {'outputSpeech': {'type': 'PlainText', 'text': 'Hi'}, 'shouldEndSession': true}}");

        assertThatThrownBy(() -> AlexaSkillResponse.read(speaks, new AlexaRequestType("AudioPlayer.PlaybackStarted")))
                .hasMessageContaining("not allowed in the response to AudioPlayer.PlaybackStarted");
        Reply reply =
                AlexaSkillResponse.read(speaks, AlexaRequestType.SESSION_ENDED).reply();
        assertThat(AlexaResponseWriter.write(reply, null, AlexaRequestType.SESSION_ENDED))
                .isEqualTo(parse("{'version': '1.0', 'response': {}}"));
    }

    @Test
    void eventsMayBeAnsweredWithNothing() {
        assertThat(AlexaSkillResponse.read(json.missingNode(), AlexaRequestType.SESSION_ENDED)
                        .reply())
                .isEqualTo(Reply.silence());
    }

    @Test
    void skillThatIgnoresTheQuestionCannotFulfil() {
        assertThat(AlexaResponseWriter.write(Reply.say("Hi"), null, AlexaRequestType.CAN_FULFILL)
                        .get("response"))
                .isEqualTo(parse("{'canFulfillIntent': {'canFulfill': 'NO'}}"));
    }

    private Reply read(String response) {
        return AlexaSkillResponse.read(
                        parse("{'version': '1.0', 'response': " + response + "}"), AlexaRequestType.INTENT)
                .reply();
    }

    private JsonNode parse(String text) {
        return json.readTree(text.replace('\'', '"'));
    }

    @Test
    void dialogAttachmentsOfAJavaSkillBecomeAlexasDirectivesAndBack() {
        Intent order = Intent.of("Order", Slot.of("size", "big"), Slot.unfilled("drink"));
        Reply reply = Reply.ask("Well?")
                .with(new DialogStep.Delegate(order))
                .with(new DialogStep.ElicitSlot("drink", order))
                .with(DialogStep.confirm("size"))
                .with(DialogStep.confirmIntent())
                .with(new DynamicEntities(
                        DynamicEntities.Mode.REPLACE,
                        Map.of("Drink", List.of(new DynamicEntities.Entry("tea", "T", List.of("cuppa"))))))
                .with(new Attachment.PermissionRequest(List.of(PermissionScopes.EMAIL, PermissionScopes.NAME), "t"));

        ObjectNode written = AlexaResponseWriter.write(reply, null, AlexaRequestType.INTENT);

        assertThat(written.at("/response/directives"))
                .map(directive -> directive.get("type").asString())
                .containsExactly(
                        "Dialog.Delegate",
                        "Dialog.ElicitSlot",
                        "Dialog.ConfirmSlot",
                        "Dialog.ConfirmIntent",
                        "Dialog.UpdateDynamicEntities",
                        "Connections.SendRequest");
        assertThat(AlexaSkillResponse.read(written, AlexaRequestType.INTENT).reply())
                .isEqualTo(reply);
    }
}
