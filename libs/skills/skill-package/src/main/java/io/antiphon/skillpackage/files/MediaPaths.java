package io.antiphon.skillpackage.files;

import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Recognizes a package's media files: the images and sounds that an Alexa-hosted skill keeps in the {@code Media}
 * folder of its S3 bucket.
 */
final class MediaPaths {
    private static final Pattern IN_MEDIA_FOLDER = Pattern.compile("(?is)((?:.*?/)??)media/(.+)");
    private static final Set<String> EXTENSIONS = Set.of(
            "aac", "bmp", "gif", "jpeg", "jpg", "m4a", "mp3", "mp4", "ogg", "opus", "otf", "pdf", "png", "srt", "svg",
            "ttf", "vtt", "wav", "webm", "webp");

    private MediaPaths() {}

    /**
     * Returns the key by which a skill requests the file from S3, such as {@code Media/bell.png}. The result is empty
     * if the file is not a media file.
     */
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
