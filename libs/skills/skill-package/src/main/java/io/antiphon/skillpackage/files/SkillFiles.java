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
 * The files of a package that the platform reads, by relative path with forward slashes. Immutable, and free of code,
 * credentials in hidden files and all dependencies but libraries of ACDL, so it is what gets stored and sent.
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
     * Takes in a folder, a zip or a single file. Symbolic links are followed only within the folder.
     *
     * @throws BadArchiveException if it is a bad zip, or past the limits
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
     * Takes in a zip without touching the disk.
     *
     * @throws BadArchiveException if it is malformed, unsafe or past the limits
     */
    public static SkillFiles fromZip(byte[] zip, PackageLimits limits) {
        return PackageZipReader.readBytes(zip, limits);
    }

    /** Whether a file at this path would be kept, and so whether a change to it matters. */
    public static boolean isPackageFile(String relativePath) {
        return PackagePaths.normalize(relativePath)
                .filter(path -> PackagePaths.isKept(path) || MediaPaths.isMedia(path))
                .isPresent();
    }

    /** The same files always give the same bytes. */
    public byte[] toZip() {
        return PackageZipWriter.write(contents, unfollowedLinks);
    }

    /** With one more file, or with it in place of the one at that path. */
    public SkillFiles with(String path, byte[] content) {
        var all = new TreeMap<>(contents);
        all.put(path, content.clone());
        return new SkillFiles(all, unfollowedLinks, omittedMedia);
    }

    /** The files of the media folder, by the keys under which the skill asks S3 for them, such as {@code Media/bell.png}. */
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

    /** Remembered so that a locale behind such a link is not lost in silence. */
    public NavigableSet<String> unfollowedLinks() {
        return unfollowedLinks;
    }

    /** The media files that did not fit within the limit. */
    public NavigableSet<String> omittedMedia() {
        return omittedMedia;
    }

    private static boolean startsAsZip(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return Arrays.equals(in.readNBytes(ZIP_SIGNATURE.length), ZIP_SIGNATURE);
        }
    }

    /** Where a path leads from a folder. Empty if it is absolute, or leaves the package. */
    public static Optional<String> resolve(String folder, String path) {
        return PackagePaths.resolve(folder, path);
    }
}
