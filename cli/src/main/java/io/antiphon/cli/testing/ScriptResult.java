package io.antiphon.cli.testing;

import com.fasterxml.jackson.annotation.JsonProperty;
import io.antiphon.cli.client.SimulatedChannels;
import java.util.List;

/**
 * How one test went on one channel.
 *
 * @param transcript what was said and done, up to the end or the failure
 */
record ScriptResult(
        String skillId,
        String name,
        String file,
        String channel,
        double seconds,
        List<String> transcript,
        List<Difference> differences) {

    /** What was expected at a line of the file, and what came. */
    record Difference(int line, String what, List<String> expected, List<String> actual) {}

    @JsonProperty
    boolean passed() {
        return differences.isEmpty();
    }

    String title() {
        return channel.equals(SimulatedChannels.DEFAULT) ? name : name + " [" + channel + "]";
    }
}
