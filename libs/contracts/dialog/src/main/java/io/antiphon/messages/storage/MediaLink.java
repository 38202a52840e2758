package io.antiphon.messages.storage;

import io.antiphon.messages.EncryptedText;
import io.antiphon.secrets.Encryptor;
import java.time.Instant;
import java.util.Optional;
import tools.jackson.databind.json.JsonMapper;

/**
 * The contents of the token in a media URL, which allows reading one stored object until it expires in real time.
 *
 * @param skillPk the skill's primary key, which distinguishes it from a later skill with the same id
 */
public record MediaLink(long skillPk, String bucket, String key, Instant expiresAt) {

    public static final String PATH = "/v1/media/";

    /** This prefix prevents any other encrypted value from being accepted as a media link. */
    private static final String PURPOSE = "media ";

    /** Decrypts a token. Returns empty unless this platform created the token as a media link. */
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
