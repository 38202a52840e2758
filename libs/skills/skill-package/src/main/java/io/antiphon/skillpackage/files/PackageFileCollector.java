package io.antiphon.skillpackage.files;

import static io.antiphon.skillpackage.files.BadArchiveException.malformed;
import static io.antiphon.skillpackage.files.BadArchiveException.tooLarge;
import static io.antiphon.skillpackage.findings.FindingText.quotePath;

import io.antiphon.skillpackage.findings.FindingText;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * Collects the files of a package from a folder or zip. It throws {@link BadArchiveException} as soon as a limit is
 * exceeded.
 */
final class PackageFileCollector {

    static final int LARGEST_ARRAY = Integer.MAX_VALUE - 16;

    private static final int MAX_PATH_LENGTH = 1024;

    private final PackageLimits limits;
    private final NavigableMap<String, byte[]> contents = new TreeMap<>();
    private final NavigableSet<String> unfollowedLinks = new TreeSet<>();
    private final NavigableSet<String> omittedMedia = new TreeSet<>();
    private int entries;
    private long unpackedBytes;
    private long keptBytes;
    private long mediaBytes;

    PackageFileCollector(PackageLimits limits) {
        this.limits = limits;
    }

    static BadArchiveException tooManyEntries(PackageLimits limits, String where) {
        return tooLarge("The package has more than the limit of %s entries%s. Leave out dependencies and build output."
                .formatted(limits.maxEntries(), where));
    }

    void countEntry(String path) {
        if (++entries > limits.maxEntries()) {
            throw tooManyEntries(limits, ", reached at " + quotePath(path));
        }
    }

    void countUnpacked(String path, long bytes) {
        if (bytes < 0 || bytes > limits.maxUnpackedBytes() - unpackedBytes) {
            throw tooLarge("The package unpacks to more than the limit of %s, reached at %s."
                            .formatted(FindingText.formatSize(limits.maxUnpackedBytes()), quotePath(path))
                    + " Leave out dependencies, media and build output.");
        }
        unpackedBytes += bytes;
    }

    /**
     * Returns whether a media file fits within the media limit. A file that does not fit is omitted with a warning,
     * because the skill still runs without it.
     */
    boolean hasRoomForMedia(String path, long size) {
        boolean hasRoom = size >= 0 && size <= remainingMediaBytes();
        if (!hasRoom) {
            omittedMedia.add(checkPathLength(path));
        }
        return hasRoom;
    }

    /** Reads a file's content. It stops one byte after the limit, whatever size the archive declared. */
    byte[] read(String path, InputStream in) throws IOException {
        long room = Math.min(
                MediaPaths.isMedia(path) ? remainingMediaBytes() : limits.maxKeptBytes() - keptBytes,
                limits.maxUnpackedBytes() - unpackedBytes);
        byte[] content = in.readNBytes((int) Math.min(room, LARGEST_ARRAY) + 1);
        count(path, content.length);
        return content;
    }

    void keep(String path, byte[] content) {
        byte[] earlier = contents.put(checkPathLength(path), content);
        if (earlier != null && !Arrays.equals(earlier, content)) {
            throw malformed("The package contains two different files named %s. Create the zip again."
                    .formatted(quotePath(path)));
        }
    }

    /**
     * Adds a symbolic link as a copy of its target. If the target is not a kept file, records the link as unfollowed.
     */
    void addLink(String path, Optional<String> target) {
        Optional<byte[]> content = target.flatMap(file -> Optional.ofNullable(contents.get(file)));
        if (content.isPresent() && PackagePaths.isKept(path)) {
            count(path, content.get().length);
            keep(path, content.get());
        } else {
            unfollowedLinks.add(checkPathLength(path));
        }
    }

    /**
     * Returns whether the package has ACDL files, which are the only files that can import from {@code node_modules}.
     */
    boolean needsLibraries() {
        return contents.keySet().stream()
                .anyMatch(path -> PackagePaths.extension(path).equals("acdl") && !PackagePaths.isLibraryFile(path));
    }

    SkillFiles toSkillFiles() {
        if (!needsLibraries()) {
            contents.keySet().removeIf(PackagePaths::isLibraryFile);
        }
        return new SkillFiles(contents, unfollowedLinks, omittedMedia);
    }

    private long remainingMediaBytes() {
        return Math.max(0, PackageLimits.MAX_MEDIA_BYTES - mediaBytes);
    }

    private void count(String path, int bytes) {
        countUnpacked(path, bytes);
        if (MediaPaths.isMedia(path)) {
            mediaBytes += bytes;
            return;
        }
        keptBytes += bytes;
        if (keptBytes > limits.maxKeptBytes()) {
            throw tooLarge("The package's JSON, YAML and ACDL files exceed the limit of %s, reached at %s."
                            .formatted(FindingText.formatSize(limits.maxKeptBytes()), quotePath(path))
                    + " Move data that only the skill's code reads into lambda/.");
        }
    }

    private static String checkPathLength(String path) {
        if (path.length() > MAX_PATH_LENGTH) {
            throw tooLarge("The path %s is longer than the limit of %s characters. Shorten it."
                    .formatted(quotePath(path), MAX_PATH_LENGTH));
        }
        return path;
    }
}
