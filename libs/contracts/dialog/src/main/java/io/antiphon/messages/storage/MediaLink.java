package io.antiphon.messages.storage;

import io.antiphon.messages.EncryptedText;
import io.antiphon.secrets.Encryptor;
import java.time.Instant;
import java.util.Optional;
import tools.jackson.databind.json.JsonMapper;

/**
 * What the token in a media URL allows: reading one object until a real time.
 *
 * @param skillPk tells the skill from a later one of the same id
 */
public record MediaLink(long skillPk, String bucket, String key, Instant expiresAt) {

    public static final String PATH = "/v1/media/";

    /** Keeps any other sealed value from being taken for a link. */
    private static final String PURPOSE = "media ";

    /** It is empty unless this platform made the token for a media link. */
    public static Optional<MediaLink> decrypt(String token, Encryptor encryptor) {
        return encryptor
                .tryDecrypt(token)
                .filter(text -> text.startsWith(PURPOSE))
                .map(text -> JsonMapper.shared().readValue(text.substring(PURPOSE.length()), MediaLink.class));
    }

    public EncryptedText encrypt(Encryptor encryptor) {
        return encryptor.encrypt(PURPOSE + JsonMapper.shared().writeValueAsString(this));
    }
}
