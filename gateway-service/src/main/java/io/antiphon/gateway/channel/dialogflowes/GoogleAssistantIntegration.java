package io.antiphon.gateway.channel.dialogflowes;

import io.antiphon.conversation.Device;
import io.antiphon.gateway.google.ActionsV2Renderer;
import io.antiphon.gateway.google.ActionsV2Request;
import io.antiphon.gateway.google.GoogleInput;
import io.antiphon.messages.dialog.TurnResult;
import java.util.Optional;
import tools.jackson.databind.node.ObjectNode;

/** Renders replies for the Google Assistant behind a Dialogflow ES agent, in the format of Actions version 2. */
record GoogleAssistantIntegration(ActionsV2Request request) implements DialogflowEsIntegration {

    @Override
    public Optional<String> userId() {
        return Optional.of("google:" + request.storedUserId());
    }

    @Override
    public Device device() {
        return request.device();
    }

    @Override
    public Optional<GoogleInput> event() {
        return request.event();
    }

    @Override
    public void render(TurnResult result, boolean listens, ObjectNode response) {
        var renderer = new ActionsV2Renderer(request, result, listens);
        DialogflowEsIntegration.addText(renderer.text(), response);
        response.putObject("payload").set("google", renderer.forDialogflow());
    }
}
