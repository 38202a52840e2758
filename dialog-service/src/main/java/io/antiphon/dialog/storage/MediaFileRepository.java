package io.antiphon.dialog.storage;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.antiphon.messages.ServiceException;
import io.antiphon.messages.SkillRef;
import java.time.Clock;
import java.util.Map;
import org.springframework.http.MediaType;
import org.springframework.http.MediaTypeFactory;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Stores the media files of each skill's latest package. */
@Component
public class MediaFileRepository {

    private static final int MAX_KEY_BYTES = 1024;

    private final JdbcClient jdbc;
    private final Clock clock;

    MediaFileRepository(JdbcClient jdbc, Clock clock) {
        this.jdbc = jdbc;
        this.clock = clock;
    }

    /** Call this in the transaction that publishes the package. */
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

    long requireSkillPk(SkillRef skill) {
        return jdbc.sql("select pk from skills where id = ? and partner_id = ?")
                .params(skill.skillId(), skill.partnerId())
                .query((row, n) -> row.getLong(1))
                .optional()
                .orElseThrow(skill::notFoundError);
    }

    static String typeByName(String key) {
        return MediaTypeFactory.getMediaType(key)
                .orElse(MediaType.APPLICATION_OCTET_STREAM)
                .toString();
    }
}
