package io.antiphon.embedded;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.io.FileUtils;

/**
 * Marks a data folder while it is being set up. If the setup is interrupted, the folder holds no user data yet, so the
 * next start can delete it and begin again.
 */
final class FolderSetupMarker {

    private final Path folder;
    private final Path unfinished;

    FolderSetupMarker(Path folder) {
        this.folder = folder;
        // The folder is deleted only if this file exists, so losing the file can never cause data loss.
        this.unfinished = folder.resolveSibling(folder.getFileName() + ".unfinished");
    }

    /** Returns whether the setup has to run. If so, the folder exists and is empty afterwards. */
    boolean begin() throws IOException {
        if (Files.exists(folder) && !Files.exists(unfinished)) {
            return false;
        }
        FileUtils.createParentDirectories(unfinished.toFile());
        Files.write(unfinished, new byte[0]);
        FileUtils.deleteDirectory(folder.toFile());
        Files.createDirectories(folder);
        return true;
    }

    void finish() throws IOException {
        Files.delete(unfinished);
        try (var parent = FileChannel.open(folder.resolve(".."))) {
            parent.force(true);
        }
    }
}
