package io.antiphon.cli.dev;

import io.antiphon.cli.code.BuildFolders;
import io.antiphon.cli.folder.CommandException;
import io.antiphon.cli.folder.DevFileNames;
import io.antiphon.cli.folder.SkillFolder;
import io.antiphon.embedded.FreePorts;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/**
 * {@code antiphon dev}: runs the whole platform in one process, and reloads the given skills when their files change.
 */
@Command(
        name = "dev",
        description =
                "Runs the whole platform on this machine, and reloads the given skills when their files change. Press Ctrl-C to stop.",
        footer =
                "%nExamples:%n  antiphon dev my-skill%n  antiphon dev --port 9000 --data /tmp/antiphon rocket countdown")
@SuppressWarnings("FieldCanBeFinal") // picocli sets the fields.
public final class DevCommand implements Callable<Integer> {

    @Option(
            names = "--port",
            paramLabel = "N",
            description = "The port on 127.0.0.1, or 0 for any free port. Default: ${DEFAULT-VALUE}.")
    private int port = 8080;

    @Option(
            names = "--data",
            paramLabel = "DIR",
            description = "The folder for the database, the keys and the log. Default: ${DEFAULT-VALUE}.")
    private Path dataPath = DevFileNames.DEFAULT_FOLDER;

    @Parameters(paramLabel = "SKILL_DIR", description = "A skill's folder. The folder's name is the skill's id.")
    private List<Path> skillPaths = new ArrayList<>();

    @Override
    public Integer call() throws IOException, InterruptedException {
        List<SkillFolder> folders = SkillFolder.requireDistinctIds(
                skillPaths.stream().map(SkillFolder::new).toList());
        DevDataFolder data = DevDataFolder.lock(dataPath);
        int freePort = requireFree(port);
        var terminal = new DevMessagePrinter(System.out);
        var components = new ComponentLifecycle(terminal);
        Runtime.getRuntime()
                .addShutdownHook(new Thread(
                        () -> {
                            terminal.print("Stopping.");
                            components.stop();
                            terminal.print("Stopped.");
                        },
                        "stop"));
        DevLogging.writeTo(data.log());

        terminal.print("Starting Antiphon with its data in " + data.path());
        var platform = new DevPlatform(data, freePort, components);
        platform.start();
        BuildFolders buildFolders = BuildFolders.inDataFolder(data.path());
        var skills = new SkillFolderWatcher(
                folders.stream()
                        .map(folder -> platform.skill(folder, buildFolders, terminal.listenersFor(folder.skillId())))
                        .toList(),
                terminal);
        components.add(skills);
        List<String> stillLoading = skills.start().awaitLoaded();
        platform.markReady();
        terminal.printReady(platform.url(), data.adminKey(), data.log(), skills.publishedIds());
        stillLoading.forEach(id ->
                terminal.printForSkill(id, "The skill is still loading. A message will appear when it is ready."));
        components.awaitStop();
        return 0;
    }

    private static int requireFree(int port) {
        if (port < 0 || port > 0xFFFF) {
            throw new CommandException("--port must be from 0 to 65535.");
        }
        if (port == 0) {
            return FreePorts.next();
        }
        try (var socket = new ServerSocket(port, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        } catch (IOException e) {
            throw new CommandException(
                    "Port %d is in use or not allowed (%s). Choose another with --port."
                            .formatted(port, e.getMessage()),
                    e);
        }
    }
}
