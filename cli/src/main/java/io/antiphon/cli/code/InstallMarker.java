package io.antiphon.cli.code;

import io.antiphon.secrets.Secrets;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * A file that records which dependencies are installed in a build folder, so that they are not installed again.
 *
 * @param fingerprint any text that changes when the dependencies change
 */
public record InstallMarker(Path buildFolder, String fingerprint) {

    public boolean isUpToDate() throws IOException {
        return Files.exists(file()) && Files.readString(file()).equals(Secrets.hash(fingerprint));
    }

    /**
     * Deletes the marker. Call this before installing, because an interrupted installation leaves neither the old nor
     * the new dependencies complete.
     */
    public void clear() throws IOException {
        Files.deleteIfExists(file());
    }

    public void save() throws IOException {
        Files.writeString(file(), Secrets.hash(fingerprint));
    }

    private Path file() {
        return buildFolder.resolve("installed");
    }
}
