package io.antiphon.routing.router;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** What the router keeps in the user's data. It is stored as these fields' JSON, so a new one needs a default. */
@JsonInclude(JsonInclude.Include.NON_EMPTY)
final class RouterUserState {

    static final String KEY = "_flow";

    int visits;
    /** The last one chosen, by its place in a view. */
    Map<String, Integer> variants = new TreeMap<>();
    /** The name and location that the user gave in words. */
    Map<String, String> details = new TreeMap<>();

    RequirementPrompter.@Nullable SuspendedRequest waiting;
}
