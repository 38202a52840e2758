package io.antiphon.gateway.google;

import io.antiphon.conversation.Attachment;
import io.antiphon.conversation.Device;
import io.antiphon.conversation.Reply;
import io.antiphon.conversation.Speech;
import io.antiphon.gateway.channel.ChannelJsonFields;
import io.antiphon.gateway.rendering.DisplayCapabilities;
import io.antiphon.gateway.rendering.DisplayCapabilities.Part;
import io.antiphon.gateway.rendering.TextFormatter;
import io.antiphon.messages.dialog.TurnResult;
import java.util.List;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * Adapts a reply to what the Google Assistant can show, and renders the parts that are the same in versions 2 and 3 of
 * Actions.
 */
public final class ActionsReplyAdapter {

    private static final DisplayCapabilities SCREEN = DisplayCapabilities.of(Part.TEXT, Part.CARD, Part.TABLE)
            .withOneVisual()
            .withChoices(2, 10);
    private static final int MAX_DISPLAY_TEXT = 640;

    private ActionsReplyAdapter() {}

    /** A response that ends the conversation must not offer choices or quick replies. */
    public static Reply adapt(TurnResult result, Device device, boolean opensLinks, boolean listens) {
        DisplayCapabilities display = device.can(Device.Ability.SCREEN)
                ? SCREEN.with(Part.CHOICES, listens).with(Part.LINK, opensLinks).withQuickReplies(listens ? 8 : 0, 25)
                : DisplayCapabilities.of().withOneVisual();
        return display.with(Part.AUDIO, device.can(Device.Ability.AUDIO_PLAYER)).adapt(result);
    }

    /** The Assistant rejects a response without speech, so an empty reply becomes a short pause. */
    public static Speech nonEmptySpeech(Reply reply) {
        Speech speech = reply.speech();
        return speech == null || (speech.ssml() == null && speech.text().isBlank())
                ? new Speech("", "<speak><break time=\"1ms\"/></speak>")
                : new Speech(
                        TextFormatter.truncate(speech.text(), MAX_DISPLAY_TEXT),
                        speech.text().length() > MAX_DISPLAY_TEXT ? speech.toSsml() : speech.ssml());
    }

    public static ObjectNode table(Attachment.Table table, String columnsField) {
        ObjectNode json = ChannelJsonFields.newObject().put("title", table.title());
        table.headers()
                .forEach(header ->
                        json.withArrayProperty(columnsField).addObject().put("header", header));
        for (List<String> row : table.rows()) {
            ArrayNode cells = json.withArrayProperty("rows").addObject().putArray("cells");
            row.forEach(cell -> cells.addObject().put("text", cell));
        }
        return json;
    }

    public static void addSuggestions(Reply reply, ObjectNode json) {
        reply.all(Attachment.QuickReplies.class).stream()
                .flatMap(quick -> quick.options().stream())
                .forEach(option ->
                        json.withArrayProperty("suggestions").addObject().put("title", option));
    }
}
