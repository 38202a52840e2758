package io.antiphon.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import io.antiphon.conversation.Input;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** Skills that a test writes, around one small interaction model. */
final class TestProjects {

    private static final String MODEL = """
            {"interactionModel": {"languageModel": {"invocationName": "tea room", "intents": [
              {"name": "Order", "samples": ["order", "order {cups} {tea}", "order for {day}"], "slots": [
                {"name": "cups", "type": "AMAZON.NUMBER"}, {"name": "tea", "type": "Tea"}, {"name": "day", "type": "AMAZON.DATE"}]},
              {"name": "Menu", "samples": ["menu"]}, {"name": "Pay", "samples": ["pay"]},
              {"name": "AMAZON.YesIntent"}, {"name": "AMAZON.NoIntent"}, {"name": "AMAZON.PreviousIntent"}],
              "types": [{"name": "Tea", "values": [{"id": "GREEN", "name": {"value": "sencha"}}]}]}}}
            """;

    private TestProjects() {}

    /** The files are names and contents in turn. */
    static TestSkill.Builder in(Path folder, String... files) {
        try {
            write(folder.resolve("models/en-US.json"), MODEL);
            for (int i = 0; i < files.length; i += 2) {
                write(folder.resolve(files[i]), files[i + 1]);
            }
            return TestSkill.in(folder.toString());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static TestUser userOf(Path folder, String script) {
        return in(folder, "skill.yaml", script).start().newUser();
    }

    /** Plays lines of the form {@code what the user says > what they hear}. A tilde stands for the closing prompt. */
    static TestUser play(TestUser user, String script) {
        script.lines().forEach(line -> {
            String[] sides = line.split(" +> ", 2);
            assertThat(user.say(sides[0]).text())
                    .as(line)
                    .isEqualTo(sides[1].replace("~", "What would you like to do next?"));
        });
        return user;
    }

    static Input event(String name, String payload) {
        return new Input.Event(name, (ObjectNode) JsonMapper.shared().readTree(payload.replace('\'', '"')));
    }

    static String model() {
        return MODEL;
    }

    private static void write(Path file, String content) throws IOException {
        Files.createDirectories(file.getParent());
        Files.writeString(file, content);
    }
}
