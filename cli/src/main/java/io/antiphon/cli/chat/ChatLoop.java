package io.antiphon.cli.chat;

import io.antiphon.cli.client.DevClockClient;
import io.antiphon.cli.client.UserApiClient;
import io.antiphon.cli.folder.CommandException;
import java.io.IOException;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** Reads the lines that the user types, and sends each line to the skill or runs it as a slash command. */
record ChatLoop(
        UserApiClient user, String channel, @Nullable String locale, ChatScreen screen) {
    static final String HELP = """
            Commands in the chat:
              /launch          launches the skill again
              /grant NAME      grants a permission, such as timers or lists
              /revoke NAME     revokes a permission
              /advance TIME    moves dev mode's clock forward, for example by 5m or 2h
              /quit            ends the chat""";

    void launch() {
        sendTurn(Map.of("launch", true));
    }

    void run() throws IOException {
        for (String line = screen.readLine(); line != null && !line.strip().equals("/quit"); line = screen.readLine()) {
            try {
                handleLine(line.strip());
            } catch (CommandException e) {
                if (e.isPlatformUnavailable()) {
                    throw e;
                }
                screen.show(Map.of("error", String.valueOf(e.getMessage())), "! " + e.getMessage());
            }
        }
    }

    private void handleLine(String line) {
        String[] parts = line.split("\\s+", 2);
        String argument = parts.length > 1 ? parts[1] : "";
        switch (parts[0]) {
            case "" -> {}
            case "/launch" -> launch();
            case "/grant", "/revoke" -> {
                user.setPermission(argument, parts[0].equals("/grant"));
                screen.show(Map.of("done", line), "Done.");
            }
            case "/advance" -> {
                String now = new DevClockClient(user.skill().platform())
                        .advance(DevClockClient.parseDuration(argument)
                                .orElseThrow(() ->
                                        new CommandException("/advance needs a duration such as 90s, 5m, 2h or 1d.")));
                screen.show(Map.of("now", now), "It is now " + now + ".");
            }
            default -> {
                if (line.startsWith("/")) {
                    screen.show(Map.of("help", HELP), HELP);
                } else {
                    sendTurn(Map.of("text", line));
                }
            }
        }
    }

    private void sendTurn(Map<String, Object> input) {
        JsonNode reply = user.sendTurn(channel, locale, input);
        screen.show(Map.of("reply", reply), ReplyFormatter.format(reply));
    }
}
