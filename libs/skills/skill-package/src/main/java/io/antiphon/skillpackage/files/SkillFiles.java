package io.antiphon.skillpackage.files;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.Locale;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * The files of a package that the platform reads, by relative path with forward slashes.
 *
 * <p>An instance is immutable, and is the form in which a package is stored and sent. It contains no code, no hidden
 * files that may hold credentials, and no dependencies other than ACDL libraries.
 */
public final class SkillFiles {

    private static final byte[] ZIP_SIGNATURE = {'P', 'K', 3, 4};

    private final TreeMap<String, byte[]> contents;
    private final NavigableSet<String> unfollowedLinks;
    private final NavigableSet<String> omittedMedia;

    SkillFiles(
            NavigableMap<String, byte[]> contents,
            NavigableSet<String> unfollowedLinks,
            NavigableSet<String> omittedMedia) {
        this.contents = new TreeMap<>(contents);
        this.unfollowedLinks = Collections.unmodifiableNavigableSet(new TreeSet<>(unfollowedLinks));
        this.omittedMedia = Collections.unmodifiableNavigableSet(new TreeSet<>(omittedMedia));
    }

    /**
     * Reads a folder, a zip or a single file. Symbolic links are followed only within the folder.
     *
     * @throws BadArchiveException if a zip is malformed, or if the package exceeds the limits
     */
    public static SkillFiles fromPath(Path folderOrFileOrZip, PackageLimits limits) throws IOException {
        Path real = folderOrFileOrZip.toRealPath();
        if (Files.isDirectory(real)) {
            return PackageFolderReader.readFolder(real, limits);
        }
        if (!Files.isRegularFile(real)) {
            throw new IOException(folderOrFileOrZip + " is neither a folder nor a regular file.");
        }
        String name = String.valueOf(folderOrFileOrZip.getFileName());
        return name.toLowerCase(Locale.ROOT).endsWith(".zip") || startsAsZip(real)
                ? PackageZipReader.readFile(real, limits)
                : PackageFolderReader.readFile(real, name, limits);
    }

    /**
     * Reads a zip in memory, without writing to disk.
     *
     * @throws BadArchiveException if the zip is malformed or unsafe, or exceeds the limits
     */
    public static SkillFiles fromZip(byte[] zip, PackageLimits limits) {
        return PackageZipReader.readBytes(zip, limits);
    }

    /** Returns whether a package keeps a file at this path, and therefore whether a change to the file matters. */
    public static boolean isPackageFile(String relativePath) {
        return PackagePaths.normalize(relativePath)
                .filter(path -> PackagePaths.isKept(path) || MediaPaths.isMedia(path))
                .isPresent();
    }

    /** Writes the files as a zip. The same files always produce the same bytes. */
    public byte[] toZip() {
        return PackageZipWriter.write(contents, unfollowedLinks);
    }

    /** Returns a copy in which the given file is added or replaced. */
    public SkillFiles with(String path, byte[] content) {
        var all = new TreeMap<>(contents);
        all.put(path, content.clone());
        return new SkillFiles(all, unfollowedLinks, omittedMedia);
    }

    /**
     * Returns the media files by the keys with which the skill requests them from S3, such as {@code Media/bell.png}.
     */
    public NavigableMap<String, byte[]> media() {
        var media = new TreeMap<String, byte[]>();
        contents.forEach(
                (path, content) -> MediaPaths.s3Key(path).ifPresent(key -> media.putIfAbsent(key, content.clone())));
        return media;
    }

    public SkillFiles withoutMedia() {
        var rest = new TreeMap<>(contents);
        rest.keySet().removeIf(MediaPaths::isMedia);
        return new SkillFiles(rest, unfollowedLinks, omittedMedia);
    }

    public NavigableSet<String> paths() {
        return Collections.unmodifiableNavigableSet(contents.navigableKeySet());
    }

    public Optional<byte[]> content(String path) {
        return Optional.ofNullable(contents.get(path)).map(byte[]::clone);
    }

    /**
     * Returns the symbolic links that were not followed. They are reported, so that a locale behind such a link is not
     * lost silently.
     */
    public NavigableSet<String> unfollowedLinks() {
        return unfollowedLinks;
    }

    /** Returns the media files that were omitted because they exceeded the media limit. */
    public NavigableSet<String> omittedMedia() {
        return omittedMedia;
    }

    private static boolean startsAsZip(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return Arrays.equals(in.readNBytes(ZIP_SIGNATURE.length), ZIP_SIGNATURE);
        }
    }

    /** Resolves a path against a folder. The result is empty if the path is absolute or leaves the package. */
    public static Optional<String> resolve(String folder, String path) {
        return PackagePaths.resolve(folder, path);
    }
}
