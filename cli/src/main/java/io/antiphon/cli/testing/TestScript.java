package io.antiphon.cli.testing;

import io.antiphon.cli.client.SimulatedChannels;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/**
 * One conversation test, as read from a YAML file.
 *
 * @param file the path of the file, valid from the working directory
 * @param channels the channels that the test is limited to, or empty if it can run on all
 * @param user the user's settings, in the API's format
 */
record TestScript(
        String skillId,
        String file,
        String name,
        @Nullable String locale,
        List<String> channels,
        JsonNode user,
        List<ScriptStep> steps) {

    /** An action, and the expectations that must hold after it. */
    record ScriptStep(int line, Action action, List<StepExpectation> expected) {}

    sealed interface Action {}

    /** The user says something. The words are null for a launch. */
    record SendTurn(@Nullable String words) implements Action {}

    record SetPermission(List<String> names, boolean granted) implements Action {}

    record AdvanceClock(Duration time) implements Action {}

    /** The skill's backend sends the user a proactive event. */
    record SendNotification(String event, JsonNode payload) implements Action {}

    /** The skill's backend sends the skill a message about the user. */
    record SendMessage(JsonNode data) implements Action {}

    record ExpectOnly() implements Action {}

    /**
     * Returns the requested channels that this test can run on. If none are requested, returns the test's first channel
     * or the default channel.
     */
    List<String> channelsAmong(List<String> asked) {
        if (asked.isEmpty()) {
            return List.of(channels.isEmpty() ? SimulatedChannels.DEFAULT : channels.getFirst());
        }
        return asked.stream()
                .filter(channel -> channels.isEmpty() || channels.contains(channel))
                .toList();
    }
}
