package io.antiphon.cli.chat;

import io.antiphon.cli.client.DevClock;
import io.antiphon.cli.client.UserClient;
import io.antiphon.cli.folder.UserException;
import java.io.IOException;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** Acts on each line that the user types. */
record Chat(UserClient user, String channel, @Nullable String locale, Screen screen) {
    static final String HELP = """
            In the chat:
              /launch          opens the skill anew
              /grant NAME      grants a permission, such as timers or lists
              /revoke NAME     withdraws it
              /advance TIME    moves the clock of dev mode, as by 5m or 2h
              /quit            leaves""";

    void launch() {
        turn(Map.of("launch", true));
    }

    void run() throws IOException {
        for (String line = screen.read(); line != null && !line.strip().equals("/quit"); line = screen.read()) {
            try {
                take(line.strip());
            } catch (UserException e) {
                if (e.isOfPlatform()) {
                    throw e;
                }
                screen.show(Map.of("error", String.valueOf(e.getMessage())), "! " + e.getMessage());
            }
        }
    }

    private void take(String line) {
        String[] parts = line.split("\\s+", 2);
        String argument = parts.length > 1 ? parts[1] : "";
        switch (parts[0]) {
            case "" -> {}
            case "/launch" -> launch();
            case "/grant", "/revoke" -> {
                user.permit(argument, parts[0].equals("/grant"));
                screen.show(Map.of("done", line), "Done.");
            }
            case "/advance" -> {
                String now = new DevClock(user.skill().platform())
                        .advance(DevClock.parse(argument)
                                .orElseThrow(() -> new UserException("Give a time such as 90s, 5m, 2h or 1d.")));
                screen.show(Map.of("now", now), "It is now " + now + ".");
            }
            default -> {
                if (line.startsWith("/")) {
                    screen.show(Map.of("help", HELP), HELP);
                } else {
                    turn(Map.of("text", line));
                }
            }
        }
    }

    private void turn(Map<String, Object> input) {
        JsonNode reply = user.turn(channel, locale, input);
        screen.show(Map.of("reply", reply), ReplyText.of(reply));
    }
}
