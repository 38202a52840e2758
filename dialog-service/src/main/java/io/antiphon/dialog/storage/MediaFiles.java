package io.antiphon.dialog.storage;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.antiphon.messages.storage.MediaLink;
import io.antiphon.messages.storage.ReadMedia;
import io.antiphon.messaging.Handles;
import io.antiphon.messages.Refusal;
import io.antiphon.secrets.Vault;
import io.antiphon.storage.s3.ObjectStore;
import java.time.Clock;
import java.util.Map;
import org.springframework.http.MediaType;
import org.springframework.http.MediaTypeFactory;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Keeps the media files of each skill's latest package, and reads the files that media links name. */
@Component
public class MediaFiles {

    private static final int MAX_KEY_BYTES = 1024;

    private final JdbcClient jdbc;
    private final SkillStorage storage;
    private final Vault vault;
    private final Clock clock;

    MediaFiles(JdbcClient jdbc, SkillStorage storage, Vault vault, Clock clock) {
        this.jdbc = jdbc;
        this.storage = storage;
        this.vault = vault;
        this.clock = clock;
    }

    /** Call it in the transaction that publishes the package. */
    public void replace(long skillPk, Map<String, byte[]> files) {
        var entries = new Entries(jdbc, skillPk);
        entries.deleteAll(Entry.MEDIA);
        files.forEach((key, content) -> {
            if (key.getBytes(UTF_8).length > MAX_KEY_BYTES) {
                throw Refusal.invalid("The path of the media file %s is longer than the %d bytes that a key may have."
                        .formatted(key, MAX_KEY_BYTES));
            }
            entries.insert(
                    Entry.object(Entry.MEDIA, key, content, Map.of("content-type", typeByName(key)), clock.instant()),
                    null);
        });
    }

    @Handles
    ReadMedia.Part read(ReadMedia request) {
        ObjectStore.Found file = MediaLink.open(request.link().text(), vault)
                .flatMap(link -> storage.findObject(link.skillPk(), link.bucket(), link.key()))
                .orElseThrow(() -> new Refusal(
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
                vault.seal(content));
    }

    private static String typeByName(String key) {
        return MediaTypeFactory.getMediaType(key)
                .orElse(MediaType.APPLICATION_OCTET_STREAM)
                .toString();
    }
}
