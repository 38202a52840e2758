package io.antiphon.skillpackage.files;

import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Which files of a package are the pictures and sounds that Alexa hosting keeps in its bucket's Media folder. */
final class MediaPaths {
    private static final Pattern IN_MEDIA_FOLDER = Pattern.compile("(?is)((?:.*?/)??)media/(.+)");
    private static final Set<String> EXTENSIONS = Set.of(
            "aac", "bmp", "gif", "jpeg", "jpg", "m4a", "mp3", "mp4", "ogg", "opus", "otf", "pdf", "png", "srt", "svg",
            "ttf", "vtt", "wav", "webm", "webp");

    private MediaPaths() {}

    /** The key under which a skill asks S3 for this file, such as {@code Media/bell.png}. Empty if it is not media. */
    static Optional<String> s3Key(String path) {
        Matcher parts = IN_MEDIA_FOLDER.matcher(path);
        boolean isMedia = EXTENSIONS.contains(PackagePaths.extension(path))
                && parts.matches()
                && !PackagePaths.isExcluded(parts.group(1))
                && !path.contains("/.");
        return isMedia ? Optional.of("Media/" + parts.group(2)) : Optional.empty();
    }

    static boolean isMedia(String path) {
        return s3Key(path).isPresent();
    }
}
