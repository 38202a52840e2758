package io.antiphon.gateway.channel.google;

import io.antiphon.conversation.Attachment;
import io.antiphon.conversation.Device;
import io.antiphon.conversation.Reply;
import io.antiphon.conversation.Speech;
import io.antiphon.gateway.channel.Fields;
import io.antiphon.gateway.display.Display;
import io.antiphon.gateway.display.Display.Part;
import io.antiphon.gateway.display.Texts;
import io.antiphon.messages.dialog.TurnResult;
import java.util.List;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** What the Assistant can show, and the shapes that both versions of Actions share. */
final class AssistantDisplay {

    private static final Display SCREEN =
            Display.of(Part.TEXT, Part.CARD, Part.TABLE).withOneVisual().withChoices(2, 10);
    private static final int SHOWN_TEXT = 640;

    private AssistantDisplay() {}

    /** A response that ends the conversation may offer nothing to choose. */
    static Reply fit(TurnResult result, Device device, boolean opensLinks, boolean listens) {
        Display display = device.can(Device.Ability.SCREEN)
                ? SCREEN.with(Part.CHOICES, listens).with(Part.LINK, opensLinks).withQuickReplies(listens ? 8 : 0, 25)
                : Display.of().withOneVisual();
        return display.with(Part.AUDIO, device.can(Device.Ability.AUDIO_PLAYER)).fit(result);
    }

    /** The Assistant refuses a response that says nothing. */
    static Speech speech(Reply reply) {
        Speech speech = reply.speech();
        return speech == null || (speech.ssml() == null && speech.text().isBlank())
                ? new Speech("", "<speak><break time=\"1ms\"/></speak>")
                : new Speech(
                        Texts.shortened(speech.text(), SHOWN_TEXT),
                        speech.text().length() > SHOWN_TEXT ? speech.toSsml() : speech.ssml());
    }

    static ObjectNode table(Attachment.Table table, String columnsField) {
        ObjectNode json = Fields.object().put("title", table.title());
        table.headers()
                .forEach(header ->
                        json.withArrayProperty(columnsField).addObject().put("header", header));
        for (List<String> row : table.rows()) {
            ArrayNode cells = json.withArrayProperty("rows").addObject().putArray("cells");
            row.forEach(cell -> cells.addObject().put("text", cell));
        }
        return json;
    }

    static void suggest(Reply reply, ObjectNode json) {
        reply.all(Attachment.QuickReplies.class).stream()
                .flatMap(quick -> quick.options().stream())
                .forEach(option ->
                        json.withArrayProperty("suggestions").addObject().put("title", option));
    }
}
