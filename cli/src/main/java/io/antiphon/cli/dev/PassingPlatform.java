package io.antiphon.cli.dev;

import io.antiphon.cli.client.Access;
import io.antiphon.cli.folder.SkillFolder;
import io.antiphon.cli.folder.UserException;
import io.antiphon.cli.project.ProjectFile;
import io.antiphon.embedded.Ports;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import org.springframework.util.FileSystemUtils;

/** A dev mode for one command. It stops when the command does, and leaves nothing behind. */
public final class PassingPlatform {
    private PassingPlatform() {}

    /** Starts it with these skills, and those that they need. */
    public static Access start(List<SkillFolder> wanted) throws IOException {
        var byPath = new LinkedHashMap<Path, SkillFolder>();
        wanted.forEach(folder -> addWithNeeds(folder, byPath));
        List<SkillFolder> folders = SkillFolder.withDistinctIds(List.copyOf(byPath.values()));
        // Before the long start.
        folders.forEach(folder -> folder.refuseErrors(folder.read().findings()));

        DataFolder data = DataFolder.lock(Files.createTempDirectory("antiphon"));
        var terminal = new Terminal(System.err);
        var running = new Running(terminal);
        var started = new AtomicBoolean();
        Runtime.getRuntime()
                .addShutdownHook(new Thread(
                        () -> {
                            running.stop();
                            if (started.get()) {
                                FileSystemUtils.deleteRecursively(data.path().toFile());
                            }
                        },
                        "stop"));
        Logs.writeTo(data.log());
        terminal.say("Starting a platform for this run. To use one that is running, give --url.");
        var platform = new DevPlatform(data, Ports.free(), running);
        try {
            platform.start();
        } catch (UserException e) {
            throw UserException.ofPlatform(e.getMessage() + " That folder is " + data.path() + ".", e);
        }
        started.set(true);
        for (DevSkill skill : platform.load(folders, terminal)) {
            if (!skill.isPublished()) {
                throw new UserException("The skill %s could not be loaded.".formatted(skill.id()));
            }
        }
        return new Access(platform.client(), skill -> data.readSecret(DevSkill.secretFile(skill)));
    }

    private static void addWithNeeds(SkillFolder folder, Map<Path, SkillFolder> byPath) {
        if (byPath.putIfAbsent(folder.path().toAbsolutePath().normalize(), folder) == null) {
            ProjectFile.of(folder).needs().forEach(needed -> addWithNeeds(needed, byPath));
        }
    }
}
