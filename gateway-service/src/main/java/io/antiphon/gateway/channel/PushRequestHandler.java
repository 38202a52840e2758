package io.antiphon.gateway.channel;

import io.antiphon.gateway.web.KafkaServiceClient;
import io.antiphon.messages.Done;
import io.antiphon.messages.dialog.FindChannelAddress;
import io.antiphon.messages.events.InboxItem;
import io.antiphon.messages.gateway.PushToChannel;
import io.antiphon.messaging.Handles;
import io.antiphon.secrets.Encryptor;
import org.springframework.stereotype.Component;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/**
 * Handles push requests from events-publisher. It passes each message to its channel with the current settings and the
 * user's current address.
 */
@Component
class PushRequestHandler {

    private final ChannelRegistry channels;
    private final ChannelSettingsCache settingsCache;
    private final KafkaServiceClient services;
    private final Encryptor encryptor;

    PushRequestHandler(
            ChannelRegistry channels,
            ChannelSettingsCache settingsCache,
            KafkaServiceClient services,
            Encryptor encryptor) {
        this.channels = channels;
        this.settingsCache = settingsCache;
        this.services = services;
        this.encryptor = encryptor;
    }

    @Handles
    Done push(PushToChannel request) {
        if (!(channels.require(request.channel()) instanceof PushChannel channel)) {
            throw PushChannel.notConfigured();
        }
        JsonNode address = request.userId() == null
                ? null
                : JsonMapper.shared()
                        .readTree(encryptor.decrypt(services.query(new FindChannelAddress(
                                request.skill().user(request.userId()),
                                request.channel(),
                                request.type() == InboxItem.Type.NOTIFICATION))));
        channel.push(settingsCache.findForOwner(request.skill(), request.channel()), address, request.content());
        return Done.DONE;
    }
}
