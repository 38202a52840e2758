package io.antiphon.acdl.program;

import java.util.List;
import java.util.Map;

/**
 * An action that the ACDL declares. The skill implements it as an API.
 *
 * @param resultType the name of the result's type, or an empty string if the action returns nothing
 * @param resultSlots the fields of the result that another action could take as arguments
 */
public record AcdlAction(
        String name,
        Map<String, Argument> arguments,
        String resultType,
        Map<String, SlotShape> resultSlots,
        List<Validation> validations) {

    /** One argument of the action. */
    public record Argument(String type, boolean optional, RuntimeTerm defaultValue) {}

    /** A validation rule. If the condition is false, the prompt asks again for its parameters. */
    public record Validation(RuntimeTerm condition, ResponseWithPayload prompt) {}
}
