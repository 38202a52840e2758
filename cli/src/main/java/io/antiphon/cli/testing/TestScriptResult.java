package io.antiphon.cli.testing;

import com.fasterxml.jackson.annotation.JsonProperty;
import io.antiphon.cli.client.SimulatedChannels;
import java.util.List;

/**
 * The result of one conversation test on one channel.
 *
 * @param transcript the turns and actions, up to the end of the test or the first failure
 */
record TestScriptResult(
        String skillId,
        String name,
        String file,
        String channel,
        double seconds,
        List<String> transcript,
        List<Difference> differences) {

    /** The expected and the actual values for one line of the test file. */
    record Difference(int line, String what, List<String> expected, List<String> actual) {}

    @JsonProperty
    boolean passed() {
        return differences.isEmpty();
    }

    String title() {
        return channel.equals(SimulatedChannels.DEFAULT) ? name : name + " [" + channel + "]";
    }
}
