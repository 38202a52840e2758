package io.antiphon.cli.folder;

import java.nio.file.Path;

/** The files that dev mode writes and other commands read. */
public final class DevFiles {
    public static final Path USUAL_FOLDER = Path.of(".antiphon");
    public static final String ADMIN_KEY = "admin-key";
    public static final String LOCK = "antiphon.lock";

    private DevFiles() {}

    public static String clientSecret(String skillId) {
        return skillId + ".client-secret";
    }
}
