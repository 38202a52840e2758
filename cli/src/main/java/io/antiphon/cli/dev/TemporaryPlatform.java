package io.antiphon.cli.dev;

import io.antiphon.cli.client.PlatformConnection;
import io.antiphon.cli.code.BuildFolders;
import io.antiphon.cli.code.check.StaticallyAnalyzedSkill;
import io.antiphon.cli.folder.CommandException;
import io.antiphon.cli.folder.DevFileNames;
import io.antiphon.cli.folder.SkillFolder;
import io.antiphon.cli.project.AntiphonYaml;
import io.antiphon.embedded.FreePorts;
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

/**
 * A dev mode that lasts for one command. It stops when the command ends, and leaves behind only the installed
 * dependencies.
 */
public final class TemporaryPlatform {
    private final DevDataFolder data;
    private final ComponentLifecycle components;
    private final DevPlatform platform;

    private TemporaryPlatform(DevMessagePrinter terminal) throws IOException {
        data = DevDataFolder.lock(Files.createTempDirectory("antiphon"));
        components = new ComponentLifecycle(terminal);
        var started = new AtomicBoolean();
        Runtime.getRuntime().addShutdownHook(new Thread(() -> stop(started.get()), "stop"));
        DevLogging.writeTo(data.log());
        platform = new DevPlatform(data, FreePorts.next(), components);
        try {
            platform.start();
        } catch (CommandException e) {
            throw CommandException.platformUnavailable(e.getMessage() + " That folder is " + data.path() + ".", e);
        }
        platform.markReady();
        started.set(true);
    }

    /** Starts the platform with these skills and the skills that they need. */
    public static PlatformConnection start(List<SkillFolder> wanted) throws IOException {
        List<SkillFolder> folders = withDependencies(wanted);
        // Report errors in the skills first, because starting the platform is slow.
        for (SkillFolder folder : folders) {
            folder.throwIfErrors(
                    StaticallyAnalyzedSkill.of(folder.load()).readResult().findings());
        }
        var terminal = new DevMessagePrinter(System.err);
        terminal.print("Starting a platform for this run. To use a running platform instead, pass --url.");
        var temporary = new TemporaryPlatform(terminal);
        for (SkillFolder folder : folders) {
            try {
                temporary.load(folder, terminal.listenersFor(folder.skillId()));
                terminal.printStarted("Skill " + folder.skillId());
            } catch (CommandException e) {
                terminal.printForSkill(folder.skillId(), String.valueOf(e.getMessage()));
                throw new CommandException("The skill %s could not be loaded.".formatted(folder.skillId()), e);
            }
        }
        return temporary.connection();
    }

    /** Starts the platform with no skills, and prints nothing. */
    public static TemporaryPlatform startEmpty() throws IOException {
        var temporary = new TemporaryPlatform(new DevMessagePrinter(new PrintStream(OutputStream.nullOutputStream())));
        DevLogging.disableTerminalOutput();
        return temporary;
    }

    /** Returns the skills together with the skills that their {@code antiphon.yaml} lists under {@code needs}. */
    public static List<SkillFolder> withDependencies(List<SkillFolder> wanted) {
        var byPath = new LinkedHashMap<Path, SkillFolder>();
        wanted.forEach(folder -> addWithDependencies(folder, byPath));
        return SkillFolder.requireDistinctIds(List.copyOf(byPath.values()));
    }

    /**
     * Loads a skill and returns its package as published. Throws a {@link CommandException} with the reason if the
     * skill does not run.
     */
    public SkillPackage load(SkillFolder folder, SkillOutputListeners messages) throws IOException {
        DevSkillLoader skill = platform.skill(folder, BuildFolders.inUserCache(), messages);
        components.add(skill);
        try {
            skill.load();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw CommandException.platformUnavailable("Interrupted.", e);
        }
        return skill.published().orElseThrow();
    }

    public PlatformConnection connection() {
        return new PlatformConnection(platform.client(), skill -> data.readSecret(DevFileNames.clientSecret(skill)));
    }

    /** If the platform failed to start, its folder is kept, because the log there has the reason. */
    private void stop(boolean removeData) {
        components.stop();
        if (removeData) {
            FileSystemUtils.deleteRecursively(data.path().toFile());
        }
    }

    private static void addWithDependencies(SkillFolder folder, Map<Path, SkillFolder> byPath) {
        if (byPath.putIfAbsent(folder.path().toAbsolutePath().normalize(), folder) == null) {
            AntiphonYaml.of(folder).needs().forEach(needed -> addWithDependencies(needed, byPath));
        }
    }
}
