package io.antiphon.storage.value;

import io.antiphon.storage.AwsException;

/** The largest size that an item may have. */
public record ItemSizeLimit(long maxBytes) {

    public void check(long size) {
        if (size > maxBytes) {
            throw AwsException.invalid(
                    "Item size has exceeded the maximum allowed size of %d bytes (antiphon.storage.max-item)."
                            .formatted(maxBytes));
        }
    }
}
