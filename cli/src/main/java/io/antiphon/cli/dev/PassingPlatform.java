package io.antiphon.cli.dev;

import io.antiphon.cli.client.Access;
import io.antiphon.cli.code.WorkFolders;
import io.antiphon.cli.code.check.InspectedSkill;
import io.antiphon.cli.folder.DevFiles;
import io.antiphon.cli.folder.SkillFolder;
import io.antiphon.cli.folder.UserException;
import io.antiphon.cli.project.ProjectFile;
import io.antiphon.embedded.Ports;
import io.antiphon.skillpackage.SkillPackage;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import org.springframework.util.FileSystemUtils;

/** A dev mode for one command. It stops when the command does, and leaves behind only the dependencies that it has installed. */
public final class PassingPlatform {
    private final DataFolder data;
    private final Running running;
    private final DevPlatform platform;

    private PassingPlatform(Terminal terminal) throws IOException {
        data = DataFolder.lock(Files.createTempDirectory("antiphon"));
        running = new Running(terminal);
        var started = new AtomicBoolean();
        Runtime.getRuntime().addShutdownHook(new Thread(() -> stop(started.get()), "stop"));
        Logs.writeTo(data.log());
        platform = new DevPlatform(data, Ports.free(), running);
        try {
            platform.start();
        } catch (UserException e) {
            throw UserException.ofPlatform(e.getMessage() + " That folder is " + data.path() + ".", e);
        }
        platform.markReady();
        started.set(true);
    }

    /** Starts it with these skills, and those that they need. */
    public static Access start(List<SkillFolder> wanted) throws IOException {
        List<SkillFolder> folders = withNeeds(wanted);
        // Before the long start.
        for (SkillFolder folder : folders) {
            folder.refuseErrors(InspectedSkill.of(folder).reading().findings());
        }
        var terminal = new Terminal(System.err);
        terminal.say("Starting a platform for this run. To use one that is running, give --url.");
        var passing = new PassingPlatform(terminal);
        for (SkillFolder folder : folders) {
            try {
                passing.load(folder, terminal.messagesAbout(folder.skillId()));
                terminal.started("Skill " + folder.skillId());
            } catch (UserException e) {
                terminal.aboutSkill(folder.skillId(), String.valueOf(e.getMessage()));
                throw new UserException("The skill %s could not be loaded.".formatted(folder.skillId()), e);
            }
        }
        return passing.access();
    }

    /** Starts it with no skills, and prints nothing. */
    public static PassingPlatform startEmpty() throws IOException {
        var passing = new PassingPlatform(new Terminal(new PrintStream(OutputStream.nullOutputStream())));
        Logs.keepOffTheTerminal();
        return passing;
    }

    /** The skills, followed by those that they hand their users to. */
    public static List<SkillFolder> withNeeds(List<SkillFolder> wanted) {
        var byPath = new LinkedHashMap<Path, SkillFolder>();
        wanted.forEach(folder -> addWithNeeds(folder, byPath));
        return SkillFolder.withDistinctIds(List.copyOf(byPath.values()));
    }

    /** Gives the package as it was published, or throws a {@link UserException} that says why the skill does not run. */
    public SkillPackage load(SkillFolder folder, SkillMessages messages) throws IOException {
        DevSkill skill = platform.skill(folder, WorkFolders.inUserCache(), messages);
        running.add(skill);
        try {
            skill.load();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw UserException.ofPlatform("Interrupted.", e);
        }
        return skill.published().orElseThrow();
    }

    public Access access() {
        return new Access(platform.client(), skill -> data.readSecret(DevFiles.clientSecret(skill)));
    }

    /** The folder of a platform that did not start is kept, because its log says why. */
    private void stop(boolean removeData) {
        running.stop();
        if (removeData) {
            FileSystemUtils.deleteRecursively(data.path().toFile());
        }
    }

    private static void addWithNeeds(SkillFolder folder, Map<Path, SkillFolder> byPath) {
        if (byPath.putIfAbsent(folder.path().toAbsolutePath().normalize(), folder) == null) {
            ProjectFile.of(folder).needs().forEach(needed -> addWithNeeds(needed, byPath));
        }
    }
}
