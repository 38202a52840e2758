package io.antiphon.storage.dynamodb;

import java.util.Arrays;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/**
 * The storage positions that lie strictly between two bounds.
 *
 * @param partition the value of the partition key, if it is the same for the whole range
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record KeyRange(
        byte[] above,
        byte[] below,
        boolean descending,
        @Nullable JsonNode partition) {

    public static final KeyRange ALL = new KeyRange(new byte[0], upperBound(new byte[0]), false, null);

    /** Returns a position that sorts after every position that starts with the prefix. */
    static byte[] upperBound(byte[] prefix) {
        byte[] bound = Arrays.copyOf(prefix, prefix.length + TableKey.MAX_SORT_BYTES + 1);
        Arrays.fill(bound, prefix.length, bound.length, (byte) 0xff);
        return bound;
    }

    public boolean contains(byte[] position) {
        return Arrays.compareUnsigned(above, position) < 0 && Arrays.compareUnsigned(position, below) < 0;
    }

    public Comparator<byte[]> order() {
        Comparator<byte[]> ascending = Arrays::compareUnsigned;
        return descending ? ascending.reversed() : ascending;
    }

    /** Returns the part of the range that comes after a position, in the range's order. */
    KeyRange after(byte[] position) {
        if (order().compare(position, descending ? below : above) <= 0) {
            return this;
        }
        return descending
                ? new KeyRange(above, position, true, partition)
                : new KeyRange(position, below, false, partition);
    }
}
