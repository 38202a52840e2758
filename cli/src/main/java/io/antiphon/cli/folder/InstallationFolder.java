package io.antiphon.cli.folder;

import java.nio.file.Path;

/** Finds files in the unpacked distribution that this command runs from. */
public final class InstallationFolder {
    private InstallationFolder() {}

    public static Path file(String relative) {
        return Path.of(System.getProperty("antiphon.home", "."), relative).toAbsolutePath();
    }
}
