package io.antiphon.routing.router;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The router's state in the user's data. These fields are stored as JSON, so do not rename them, and give a new field a
 * default.
 */
@JsonInclude(JsonInclude.Include.NON_EMPTY)
final class RouterUserState {

    static final String KEY = "_flow";

    int visits;
    /** The variant that was chosen last, for each position in a view. */
    Map<String, Integer> variants = new TreeMap<>();
    /** The name and location that the user said when asked. */
    Map<String, String> details = new TreeMap<>();

    RequirementPrompter.@Nullable SuspendedRequest waiting;
}
