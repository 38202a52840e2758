package io.antiphon.cli.testing;

import io.antiphon.cli.client.SimulatedChannels;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/**
 * One conversation test.
 *
 * @param file as the user would open it
 * @param channels the only ones that it is for, or none if it is for all
 * @param user their settings, as the API takes them
 */
record TestScript(
        String skillId,
        String file,
        String name,
        @Nullable String locale,
        List<String> channels,
        JsonNode user,
        List<ScriptStep> steps) {

    /** Something that happens, or nothing, and then what is expected. */
    record ScriptStep(int line, Action action, List<StepExpectation> expected) {}

    sealed interface Action {}

    /** The words are null for a launch. */
    record SendTurn(@Nullable String words) implements Action {}

    record SetPermission(List<String> names, boolean granted) implements Action {}

    record AdvanceClock(Duration time) implements Action {}

    /** The skill's backend sends the user a proactive event. */
    record SendNotification(String event, JsonNode payload) implements Action {}

    /** It sends the skill a message about them. */
    record SendMessage(JsonNode data) implements Action {}

    record ExpectOnly() implements Action {}

    /** With none asked for, it runs on its first. */
    List<String> channelsAmong(List<String> asked) {
        if (asked.isEmpty()) {
            return List.of(channels.isEmpty() ? SimulatedChannels.DEFAULT : channels.getFirst());
        }
        return asked.stream()
                .filter(channel -> channels.isEmpty() || channels.contains(channel))
                .toList();
    }
}
