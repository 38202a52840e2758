package io.antiphon.messages.storage;

import io.antiphon.messages.EncryptedText;
import io.antiphon.messages.Message;
import io.antiphon.messages.Query;
import org.jspecify.annotations.Nullable;

/**
 * Reads a range of bytes from the file that a {@link MediaLink} refers to. Fewer bytes are returned at the end of the
 * file.
 */
@Message(owner = "dialog", name = "ReadMedia")
public record ReadMedia(EncryptedText link, long offset, int length) implements Query<ReadMedia.Part> {

    @SuppressWarnings("ArrayRecordComponent") // Never compared, and too large to copy.
    public record Part(
            long fileSize,
            String etag,
            String contentType,
            @Nullable String contentEncoding,
            byte[] sealedContent) {}

    /**
     * Any instance can handle this query. The start of the token is random, so it spreads links across all instances.
     */
    @Override
    public String key() {
        return link.text().substring(0, 16);
    }
}
