package io.antiphon.embedded;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.io.FileUtils;

/** Tells a folder that was set up in full from one whose set-up was cut short, and so holds no user data yet. */
final class FolderSetupMarker {

    private final Path folder;
    private final Path unfinished;

    FolderSetupMarker(Path folder) {
        this.folder = folder;
        // Only the presence of this file allows a folder to be wiped, so losing a file can never cost data.
        this.unfinished = folder.resolveSibling(folder.getFileName() + ".unfinished");
    }

    /** Gives true, and an empty folder, if the set-up has to run. */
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
