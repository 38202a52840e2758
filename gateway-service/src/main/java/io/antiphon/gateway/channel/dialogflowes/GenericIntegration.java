package io.antiphon.gateway.channel.dialogflowes;

import io.antiphon.conversation.Attachment;
import io.antiphon.conversation.Device;
import io.antiphon.conversation.Reply;
import io.antiphon.gateway.rendering.DisplayCapabilities;
import io.antiphon.gateway.rendering.DisplayCapabilities.Part;
import io.antiphon.messages.dialog.TurnResult;
import java.util.Optional;
import tools.jackson.databind.node.ObjectNode;

/** Renders Dialogflow's generic messages, for every client of an ES agent that has no integration of its own. */
record GenericIntegration(boolean screen) implements DialogflowEsIntegration {

    static final DisplayCapabilities DISPLAY =
            DisplayCapabilities.of(Part.TEXT, Part.CARD).withQuickReplies(13, 100);

    @Override
    public Optional<String> userId() {
        return Optional.empty();
    }

    @Override
    public Device device() {
        return screen ? DialogflowEsIntegration.super.device() : Device.PLAIN;
    }

    @Override
    public void render(TurnResult result, boolean listens, ObjectNode response) {
        Reply reply = (screen ? DISPLAY : DisplayCapabilities.of()).adapt(result);
        DialogflowEsIntegration.addText(DialogflowEsIntegration.textOf(reply), response);
        for (Attachment.Card card : reply.all(Attachment.Card.class)) {
            ObjectNode json = DialogflowEsIntegration.addMessage(response, "")
                    .putObject("card")
                    .put("title", card.title())
                    .put("subtitle", card.text());
            if (card.imageUrl() != null) {
                json.put("imageUri", card.imageUrl());
            }
        }
        reply.all(Attachment.QuickReplies.class)
                .forEach(quick -> quick.options()
                        .forEach(DialogflowEsIntegration.addMessage(response, "")
                                .putObject("quickReplies")
                                .putArray("quickReplies")::add));
    }
}
