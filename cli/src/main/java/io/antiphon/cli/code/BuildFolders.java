package io.antiphon.cli.code;

import io.antiphon.cli.folder.SkillFolder;
import io.antiphon.secrets.Secrets;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Objects;
import java.util.function.Consumer;

/**
 * The folders in which skills' dependencies are installed and their code is built, so that the authors' folders stay
 * unchanged.
 */
public record BuildFolders(Path parent) {

    public static BuildFolders inDataFolder(Path data) {
        return new BuildFolders(data.toAbsolutePath().resolve("code"));
    }

    /** Returns the folders in the user's cache, for commands that start a temporary platform. */
    public static BuildFolders inUserCache() {
        String cache = Objects.toString(System.getenv("XDG_CACHE_HOME"), "");
        Path home = Path.of(Objects.toString(System.getenv("HOME"), System.getProperty("user.home")));
        return inDataFolder((cache.isBlank() ? home.resolve(".cache") : Path.of(cache)).resolve("antiphon"));
    }

    /**
     * Installs and builds the skill's code. If another command is preparing the same skill, this method waits for it.
     */
    public HostCommandLine prepare(SkillFolder skill, LambdaCode code, Consumer<String> progress) throws IOException {
        // Skills in different folders may have the same id, so the name includes a hash of the path.
        String name = skill.skillId() + "-"
                + Secrets.hash(skill.path().toRealPath().toString()).substring(0, 8);
        Path folder = Files.createDirectories(parent.resolve(name));
        try (var channel = FileChannel.open(
                        parent.resolve(name + ".lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
                FileLock unused = channel.lock()) {
            return code.prepare(folder, progress);
        }
    }
}
