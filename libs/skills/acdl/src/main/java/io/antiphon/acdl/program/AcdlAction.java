package io.antiphon.acdl.program;

import java.util.List;
import java.util.Map;

/**
 * An API of the skill's.
 *
 * @param resultType empty if it gives nothing
 * @param resultSlots the fields of its result that another action could take
 */
public record AcdlAction(
        String name,
        Map<String, Argument> arguments,
        String resultType,
        Map<String, SlotShape> resultSlots,
        List<Validation> validations) {

    /** One of its arguments.
     *
     * @param defaultValue its default */
    public record Argument(String type, boolean optional, RuntimeTerm defaultValue) {}

    /** The prompt asks again for its parameters when the condition does not hold. */
    public record Validation(RuntimeTerm condition, StepPrompt prompt) {}
}
