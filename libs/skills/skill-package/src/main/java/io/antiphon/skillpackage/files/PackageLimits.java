package io.antiphon.skillpackage.files;

/**
 * How large a package may be.
 *
 * @param maxUnpackedBytes all entries of a zip together, whether they are read or not
 * @param maxKeptBytes the files that the platform reads, which it holds in memory
 * @param maxEntries the files and folders in a zip or under a folder
 */
public record PackageLimits(long maxUnpackedBytes, long maxKeptBytes, int maxEntries) {

    /** Leaves room for a zip that includes {@code node_modules} with the AWS SDK. */
    public static final PackageLimits DEFAULTS = new PackageLimits(256L << 20, 64L << 20, 100_000);

    /** For all the files in the media folder together. */
    public static final long MAX_MEDIA_BYTES = 25L << 20;

    public PackageLimits {
        if (maxUnpackedBytes <= 0 || maxKeptBytes <= 0 || maxEntries <= 0) {
            throw new IllegalArgumentException("Every package limit must be above zero.");
        }
    }
}
