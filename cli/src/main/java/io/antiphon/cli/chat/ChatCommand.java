package io.antiphon.cli.chat;

import io.antiphon.cli.client.PlatformConnection;
import io.antiphon.cli.client.PlatformOptions;
import io.antiphon.cli.client.SimulatedChannels;
import io.antiphon.cli.client.UserApiClient;
import io.antiphon.cli.dev.TemporaryPlatform;
import io.antiphon.cli.folder.CommandException;
import io.antiphon.cli.folder.SkillFolder;
import io.antiphon.cli.output.CommandOutput;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import tools.jackson.databind.JsonNode;

/** {@code antiphon chat}: holds a conversation with a skill in the terminal. */
@Command(
        name = "chat",
        description =
                "Talks to a skill in the terminal, and shows timers and reminders when they ring. Without --url, starts a temporary platform.",
        footer =
                "%nExamples:%n  antiphon chat my-skill%n  antiphon chat my-skill --url http://127.0.0.1:8080 --channel alexa%n%n"
                        + ChatLoop.HELP)
@SuppressWarnings({"NullAway.Init", "FieldCanBeFinal"}) // picocli sets the fields.
public final class ChatCommand implements Callable<Integer> {
    @Mixin
    private CommandOutput output;

    @Mixin
    private PlatformOptions platform;

    @Parameters(
            paramLabel = "SKILL_DIR",
            description = "The skill's folder. With --url, you can pass the skill's id instead.")
    private Path path;

    @Option(
            names = "--user",
            paramLabel = "ID",
            description = "The id of the user to chat as. Default: ${DEFAULT-VALUE}.")
    private String userId = "me";

    @Option(
            names = "--locale",
            paramLabel = "L",
            description = "The locale, such as de-DE. Default: the user's locale, or else the skill's default locale.")
    private @Nullable String locale;

    @Option(
            names = "--channel",
            paramLabel = "NAME",
            completionCandidates = SimulatedChannels.class,
            description = "The channel to simulate: ${COMPLETION-CANDIDATES}. Default: ${DEFAULT-VALUE}.")
    private String channel = SimulatedChannels.DEFAULT;

    @Override
    public Integer call() throws IOException {
        SimulatedChannels.require(channel);
        Optional<PlatformConnection> given = platform.connection();
        PlatformConnection connection =
                given.isPresent() ? given.get() : TemporaryPlatform.start(List.of(new SkillFolder(path)));
        UserApiClient user = connection
                .skill(Files.exists(path) ? new SkillFolder(path).skillId() : path.toString())
                .user(userId);
        JsonNode locales = user.skill().describe().path("locales");
        if (locale != null
                && !locales.isEmpty()
                && locales.valueStream().noneMatch(own -> own.asString().regionMatches(true, 0, locale, 0, 2))) {
            throw new CommandException("The skill does not support the locale %s. It supports %s."
                    .formatted(
                            locale,
                            locales.valueStream().map(JsonNode::asString).collect(Collectors.joining(", "))));
        }
        try (ChatScreen screen = ChatScreen.open(output)) {
            new InboxPrinter(user, screen).startInBackground();
            var chat = new ChatLoop(user, channel, locale, screen);
            output.printProgress("Talking to %s as %s. /help lists the commands, and Ctrl-D ends the chat."
                    .formatted(user.skill().id(), userId));
            chat.launch();
            chat.run();
        }
        return 0;
    }
}
