package io.antiphon.skillpackage.files;

import java.util.Set;
import java.util.regex.Pattern;

/**
 * Recognizes the text files of Alexa's model format from before 2018, which are usually in {@code speechAssets/}. These
 * files have no standard names, so the match is loose.
 */
public final class SpeechAssetPaths {

    private static final Set<String> TEXT_EXTENSIONS = Set.of("", "txt", "text", "baf", "tsv");
    private static final Pattern FOLDER =
            Pattern.compile("(?is)(.*/)?(speech.?assets?|interaction.?models?|(custom.?)?slots?(.?types?)?)/.+");
    private static final Pattern NAME = Pattern.compile("(?is).*(utterance|intent|slot|list.?of).*");

    private SpeechAssetPaths() {}

    /** Returns whether a text file may belong to such a model, so that the package must keep it. */
    public static boolean mayBeAssetFile(String path) {
        return TEXT_EXTENSIONS.contains(PackagePaths.extension(path))
                && (isInUsualFolder(path)
                        || NAME.matcher(PackagePaths.name(path)).matches());
    }

    /** Returns whether the file is under a folder with a name such as {@code speechAssets} or {@code customSlotTypes}. */
    public static boolean isInUsualFolder(String path) {
        return FOLDER.matcher(path).matches();
    }
}
