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

@Command(
        name = "chat",
        description =
                "Talks to a skill in the terminal, and shows alerts as they ring. Without --url it starts a platform for the time.",
        footer =
                "%nExamples:%n  antiphon chat my-skill%n  antiphon chat my-skill --url http://127.0.0.1:8080 --channel alexa%n%n"
                        + ChatLoop.HELP)
@SuppressWarnings({"NullAway.Init", "FieldCanBeFinal"}) // picocli sets the fields.
public final class ChatCommand implements Callable<Integer> {
    @Mixin
    private CommandOutput output;

    @Mixin
    private PlatformOptions platform;

    @Parameters(paramLabel = "SKILL_DIR", description = "The skill's folder. With --url, its id will do.")
    private Path path;

    @Option(names = "--user", paramLabel = "ID", description = "Whom to talk as. Default: ${DEFAULT-VALUE}.")
    private String userId = "me";

    @Option(names = "--locale", paramLabel = "L", description = "Such as de-DE. Default: the user's, then the skill's.")
    private @Nullable String locale;

    @Option(
            names = "--channel",
            paramLabel = "NAME",
            completionCandidates = SimulatedChannels.class,
            description = "${COMPLETION-CANDIDATES}. Default: ${DEFAULT-VALUE}.")
    private String channel = SimulatedChannels.DEFAULT;

    @Override
    public Integer call() throws IOException {
        SimulatedChannels.require(channel);
        Optional<PlatformConnection> given = platform.connection();
        PlatformConnection platformConnection =
                given.isPresent() ? given.get() : TemporaryPlatform.start(List.of(new SkillFolder(path)));
        UserApiClient user = platformConnection
                .skill(Files.exists(path) ? new SkillFolder(path).skillId() : path.toString())
                .user(userId);
        JsonNode locales = user.skill().describe().path("locales");
        if (locale != null
                && !locales.isEmpty()
                && locales.valueStream().noneMatch(own -> own.asString().regionMatches(true, 0, locale, 0, 2))) {
            throw new CommandException("The skill does not speak %s. It speaks %s."
                    .formatted(
                            locale,
                            locales.valueStream().map(JsonNode::asString).collect(Collectors.joining(", "))));
        }
        try (ChatScreen screen = ChatScreen.open(output)) {
            new InboxPrinter(user, screen).startInBackground();
            var chat = new ChatLoop(user, channel, locale, screen);
            output.printProgress("Talking to %s as %s. /help lists the commands, and Ctrl-D leaves."
                    .formatted(user.skill().id(), userId));
            chat.launch();
            chat.run();
        }
        return 0;
    }
}
