package io.antiphon.cli.folder;

import java.nio.file.Path;

/** The names of the files that dev mode writes and other commands read. */
public final class DevFileNames {
    public static final Path DEFAULT_FOLDER = Path.of(".antiphon");
    public static final String ADMIN_KEY = "admin-key";
    public static final String LOCK = "antiphon.lock";

    private DevFileNames() {}

    public static String clientSecret(String skillId) {
        return skillId + ".client-secret";
    }
}
