package io.antiphon.dialog.storage;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.antiphon.messages.ServiceException;
import io.antiphon.messages.storage.MediaLink;
import io.antiphon.messages.storage.ReadMedia;
import io.antiphon.messaging.Handles;
import io.antiphon.secrets.Encryptor;
import io.antiphon.storage.s3.ObjectStore;
import java.time.Clock;
import java.util.Map;
import org.springframework.http.MediaType;
import org.springframework.http.MediaTypeFactory;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Keeps the media files of each skill's latest package, and reads the files that media links name. */
@Component
public class MediaFileRepository {

    private static final int MAX_KEY_BYTES = 1024;

    private final JdbcClient jdbc;
    private final SkillStorage storage;
    private final Encryptor encryptor;
    private final Clock clock;

    MediaFileRepository(JdbcClient jdbc, SkillStorage storage, Encryptor encryptor, Clock clock) {
        this.jdbc = jdbc;
        this.storage = storage;
        this.encryptor = encryptor;
        this.clock = clock;
    }

    /** Call it in the transaction that publishes the package. */
    public void replace(long skillPk, Map<String, byte[]> files) {
        var entries = new StorageEntryRepository(jdbc, skillPk);
        entries.deleteAll(StorageEntry.MEDIA);
        files.forEach((key, content) -> {
            if (key.getBytes(UTF_8).length > MAX_KEY_BYTES) {
                throw ServiceException.invalid(
                        "The path of the media file %s is longer than the %d bytes that a key may have."
                                .formatted(key, MAX_KEY_BYTES));
            }
            entries.insert(
                    StorageEntry.object(
                            StorageEntry.MEDIA, key, content, Map.of("content-type", typeByName(key)), clock.instant()),
                    null);
        });
    }

    @Handles
    ReadMedia.Part read(ReadMedia request) {
        ObjectStore.StoredObject file = MediaLink.decrypt(request.link().text(), encryptor)
                .flatMap(link -> storage.findObject(link.skillPk(), link.bucket(), link.key()))
                .orElseThrow(() -> new ServiceException(
                        404,
                        "UNKNOWN_MEDIA",
                        "The skill has no such file. Its owner can add it to the skill's media folder."));
        ObjectStore.Summary summary = file.summary();
        long offset = Math.min(request.offset(), summary.size());
        byte[] content = file.content().read(offset, (int) Math.min(request.length(), summary.size() - offset));
        // SDKs send one of these types for an object that was given none.
        String type = summary.headers().getOrDefault("content-type", "");
        return new ReadMedia.Part(
                summary.size(),
                summary.etag(),
                type.isEmpty() || type.endsWith("/octet-stream") ? typeByName(summary.key()) : type,
                summary.headers().get("content-encoding"),
                encryptor.encrypt(content));
    }

    private static String typeByName(String key) {
        return MediaTypeFactory.getMediaType(key)
                .orElse(MediaType.APPLICATION_OCTET_STREAM)
                .toString();
    }
}
