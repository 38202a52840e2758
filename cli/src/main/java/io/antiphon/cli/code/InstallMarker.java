package io.antiphon.cli.code;

import io.antiphon.secrets.Secrets;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Remembers what has been installed in a work folder, so that the same is not installed again.
 *
 * @param wanted any text that changes when the dependencies do
 */
public record InstallMarker(Path workFolder, String wanted) {

    public boolean isUpToDate() throws IOException {
        return Files.exists(file()) && Files.readString(file()).equals(Secrets.hash(wanted));
    }

    /** Call it before installing, because an installation that is cut short leaves neither the old nor the new. */
    public void clear() throws IOException {
        Files.deleteIfExists(file());
    }

    public void save() throws IOException {
        Files.writeString(file(), Secrets.hash(wanted));
    }

    private Path file() {
        return workFolder.resolve("installed");
    }
}
