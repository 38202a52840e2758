package io.antiphon.gateway.channel;

import io.antiphon.gateway.web.Services;
import io.antiphon.messages.dialog.FindAddress;
import io.antiphon.messages.events.InboxItem;
import io.antiphon.messages.gateway.Push;
import io.antiphon.messages.Done;
import io.antiphon.messaging.Handles;
import io.antiphon.secrets.Vault;
import org.springframework.stereotype.Component;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Hands what events-publisher wants pushed to its channel, with the settings and the address as they are now. */
@Component
class Pushes {

    private final Channels channels;
    private final Connections connections;
    private final Services services;
    private final Vault vault;

    Pushes(Channels channels, Connections connections, Services services, Vault vault) {
        this.channels = channels;
        this.connections = connections;
        this.services = services;
        this.vault = vault;
    }

    @Handles
    Done push(Push request) {
        if (!(channels.named(request.channel()) instanceof Pushing channel)) {
            throw Pushing.unwanted();
        }
        JsonNode address = request.userId() == null
                ? null
                : JsonMapper.shared()
                        .readTree(vault.open(services.ask(new FindAddress(
                                request.skill().user(request.userId()),
                                request.channel(),
                                request.type() == InboxItem.Type.NOTIFICATION))));
        channel.push(connections.of(request.skill(), request.channel()), address, request.content());
        return Done.DONE;
    }
}
