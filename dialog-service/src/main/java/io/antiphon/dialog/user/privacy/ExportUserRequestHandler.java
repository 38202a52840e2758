package io.antiphon.dialog.user.privacy;

import io.antiphon.dialog.storage.StorageExportErasureRepository;
import io.antiphon.dialog.user.ChannelAddressRepository;
import io.antiphon.dialog.user.Conversation;
import io.antiphon.dialog.user.IdentityRepository;
import io.antiphon.dialog.user.JsonColumnCodec;
import io.antiphon.dialog.user.UserSettingsResolver;
import io.antiphon.dialog.user.UserState;
import io.antiphon.dialog.user.UserStateRepository;
import io.antiphon.messages.dialog.ExportUser;
import io.antiphon.messaging.Handles;
import io.antiphon.secrets.Encryptor;
import org.springframework.stereotype.Component;
import tools.jackson.databind.json.JsonMapper;

/** Returns all that this service stores about one user of a skill. */
@Component
class ExportUserRequestHandler {

    private final UserStateRepository states;
    private final UserSettingsResolver settings;
    private final IdentityRepository identities;
    private final ChannelAddressRepository addresses;
    private final StorageExportErasureRepository storage;
    private final Encryptor encryptor;

    ExportUserRequestHandler(
            UserStateRepository states,
            UserSettingsResolver settings,
            IdentityRepository identities,
            ChannelAddressRepository addresses,
            StorageExportErasureRepository storage,
            Encryptor encryptor) {
        this.states = states;
        this.settings = settings;
        this.identities = identities;
        this.addresses = addresses;
        this.storage = storage;
        this.encryptor = encryptor;
    }

    @Handles
    ExportUser.Export export(ExportUser request) {
        UserState state = states.loadUnlessLinked(request.user());
        return new ExportUser.Export(
                settings.withoutDefaults(state),
                state.data(),
                state.conversation().map(ExportUserRequestHandler::toExport).orElse(null),
                identities.findByUser(state.user()),
                addresses.findByUser(state),
                encryptor.encryptUtf8(JsonColumnCodec.bytes(
                        storage.export(state.skill().pk(), state.user().userId()))));
    }

    private static ExportUser.OpenConversation toExport(Conversation conversation) {
        return new ExportUser.OpenConversation(
                conversation.id(),
                conversation.attributes(),
                JsonMapper.shared().valueToTree(conversation.dialog()),
                conversation.expiresAt());
    }
}
