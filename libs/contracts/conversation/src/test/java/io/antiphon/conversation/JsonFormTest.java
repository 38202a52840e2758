package io.antiphon.conversation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.json.JsonMapper;

/** Pins the JSON formats, because services of different releases exchange them and stored responses contain them. */
class JsonFormTest {

    private final JsonMapper json = new JsonMapper();

    @Test
    void turnKeepsItsJsonFormat() {
        var large = new SlotValue.Resolution("Size", false, List.of(new SlotValue.Match("large", "L")));
        var intent = Intent.of("Order", Slot.of("size", List.of(new SlotValue("grande", List.of(large)))));
        var turn = Turn.of("rest", "u1", intent)
                .withLocale(Locale.UK)
                .withDevice(new Device("d1", Set.of(Device.Ability.SCREEN)));

        assertThat(json.readValue("""
                {"channel": "rest", "userId": "u1", "locale": "en-GB", "device": {"id": "d1", "abilities": ["SCREEN"]},
                 "input": {"kind": "intent", "name": "Order", "confirmation": "NONE", "dialogState": "NONE", "slots": {"size": {
                   "name": "size", "confirmation": "NONE", "values": [{"value": "grande", "resolutions": [
                     {"slotType": "Size", "dynamic": false, "matches": [{"name": "large", "id": "L"}]}]}]}}}}
                """, Turn.class)).isEqualTo(turn);
        assertThat(intent.value("size")).contains("large");
    }

    @Test
    void everyKindOfInputSurvivesAJsonRoundTrip() {
        var error = new SkillError(SkillError.Type.ENDPOINT_TIMEOUT, "Too slow.");
        for (Input input : List.of(
                new Input.Launch(),
                new Input.Text("hi"),
                Intent.of("Help"),
                new Input.SessionEnded(Input.SessionEnded.Reason.ERROR, error),
                new Input.Event("Touch", json.createObjectNode().put("x", 1)))) {
            Turn turn = Turn.of("rest", "u1", input);
            assertThat(json.readValue(json.writeValueAsString(turn), Turn.class))
                    .isEqualTo(turn);
        }
    }

    @Test
    void replyKeepsItsJsonFormat() {
        Reply reply = Reply.ask("Size?")
                .with(Attachment.Card.of("Sizes", "S or L"))
                .with(new Attachment.PermissionCard(List.of("p")))
                .with(new Attachment.AccountLinkCard())
                .with(new Attachment.PermissionRequest(List.of("p"), "t"))
                .with(DialogStep.delegate())
                .with(DialogStep.elicit("size"))
                .with(DialogStep.confirm("size"))
                .with(DialogStep.confirmIntent())
                .with(DynamicEntities.clear())
                .with(Attachment.QuickReplies.of("S"))
                .with(new Attachment.Directive(json.createObjectNode().put("type", "AudioPlayer.Stop")))
                .with(new Attachment.Native("alexa", json.createObjectNode()));

        assertThat(json.readValue("""
                {"speech": {"text": "Size?"}, "next": "LISTEN", "attachments": [
                  {"kind": "card", "title": "Sizes", "text": "S or L"},
                  {"kind": "permissionCard", "permissions": ["p"]},
                  {"kind": "accountLinkCard"},
                  {"kind": "permissionRequest", "permissions": ["p"], "token": "t"},
                  {"kind": "delegate"},
                  {"kind": "elicitSlot", "slot": "size"},
                  {"kind": "confirmSlot", "slot": "size"},
                  {"kind": "confirmIntent"},
                  {"kind": "dynamicEntities", "mode": "CLEAR", "types": {}},
                  {"kind": "quickReplies", "options": ["S"]},
                  {"kind": "directive", "json": {"type": "AudioPlayer.Stop"}},
                  {"kind": "native", "channel": "alexa", "fields": {}}]}
                """, Reply.class)).isEqualTo(reply);
        assertThat(json.readValue(json.writeValueAsString(reply), Reply.class)).isEqualTo(reply);
    }
}
