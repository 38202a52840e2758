package io.antiphon.messages.storage;

import io.antiphon.messages.EncryptedText;
import io.antiphon.messages.Message;
import io.antiphon.messages.Query;
import org.jspecify.annotations.Nullable;

/** Reads a part of the file that a media link names. The part is shorter if the file ends before it does. */
@Message(owner = "dialog", name = "ReadMedia")
public record ReadMedia(EncryptedText link, long offset, int length) implements Query<ReadMedia.Part> {

    @SuppressWarnings("ArrayRecordComponent") // Never compared, and too large to copy.
    public record Part(
            long fileSize,
            String etag,
            String contentType,
            @Nullable String contentEncoding,
            byte[] sealedContent) {}

    /** Any instance can answer. The start of the token is random, and so spreads the links over all of them. */
    @Override
    public String key() {
        return link.text().substring(0, 16);
    }
}
