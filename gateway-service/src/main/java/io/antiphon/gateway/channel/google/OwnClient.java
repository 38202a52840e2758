package io.antiphon.gateway.channel.google;

import io.antiphon.conversation.Attachment;
import io.antiphon.conversation.Device;
import io.antiphon.conversation.Reply;
import io.antiphon.gateway.display.Display;
import io.antiphon.gateway.display.Display.Part;
import io.antiphon.messages.dialog.TurnResult;
import java.util.Optional;
import tools.jackson.databind.node.ObjectNode;

/** Any other caller of an ES agent. It gets Dialogflow's generic messages. */
record OwnClient(boolean screen) implements Integration {

    static final Display DISPLAY = Display.of(Part.TEXT, Part.CARD).withQuickReplies(13, 100);

    @Override
    public Optional<String> userId() {
        return Optional.empty();
    }

    @Override
    public Device device() {
        return screen ? Integration.super.device() : Device.PLAIN;
    }

    @Override
    public void write(TurnResult result, boolean listens, ObjectNode response) {
        Reply reply = (screen ? DISPLAY : Display.of()).fit(result);
        Integration.writeText(Integration.textOf(reply), response);
        for (Attachment.Card card : reply.all(Attachment.Card.class)) {
            ObjectNode json = Integration.message(response, "")
                    .putObject("card")
                    .put("title", card.title())
                    .put("subtitle", card.text());
            if (card.imageUrl() != null) {
                json.put("imageUri", card.imageUrl());
            }
        }
        reply.all(Attachment.QuickReplies.class)
                .forEach(quick -> quick.options()
                        .forEach(Integration.message(response, "")
                                .putObject("quickReplies")
                                .putArray("quickReplies")::add));
    }
}
