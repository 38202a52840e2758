package io.antiphon.skillpackage.files;

/**
 * The size limits for a skill package.
 *
 * @param maxUnpackedBytes the total size of all entries of a zip, whether they are read or not
 * @param maxKeptBytes the total size of the files that the platform reads and holds in memory
 * @param maxEntries the number of files and folders in a zip or under a folder
 */
public record PackageLimits(long maxUnpackedBytes, long maxKeptBytes, int maxEntries) {

    /** The default limits, which allow a zip that includes {@code node_modules} with the AWS SDK. */
    public static final PackageLimits DEFAULTS = new PackageLimits(256L << 20, 64L << 20, 100_000);

    /** The limit for the total size of the files in the media folder. */
    public static final long MAX_MEDIA_BYTES = 25L << 20;

    public PackageLimits {
        if (maxUnpackedBytes <= 0 || maxKeptBytes <= 0 || maxEntries <= 0) {
            throw new IllegalArgumentException("Every package limit must be above zero.");
        }
    }
}
