package io.antiphon.dialog.user;

import com.fasterxml.jackson.annotation.JsonProperty;
import io.antiphon.messages.UserRef;
import io.antiphon.messages.dialog.TaskOrigin;
import io.antiphon.messages.tasks.TaskRequest;
import org.jspecify.annotations.Nullable;

/**
 * A connection, seen from the skill that the user is addressing. It is stored as JSON inside that skill's
 * {@link Conversation}.
 *
 * @param request the task and its input, with the provider that was chosen
 * @param direct true if the requester named the provider, and false if the platform chose it
 * @param provider the providing skill, and the user's id in that skill. Null if no provider was found
 * @param requester null if no skill asked for the task, as when a timer or a link started it
 * @param question the question that asks for the user's agreement. It becomes null when the user agrees. It
 *     is empty if a skill's request ended before there was anything to ask
 */
public record RequesterSideConnection(
        String id,
        @JsonProperty("way") TaskOrigin origin,
        TaskRequest request,
        boolean direct,
        @Nullable UserRef provider,
        @Nullable Requester requester,
        @Nullable String question,
        boolean askedTwice) {

    /**
     * What the requesting skill asked for in its directive.
     *
     * @param resumes true if the skill wants the conversation back afterwards, and false if it only wants errors
     * @param requestId the id of the request whose response had the directive
     */
    public record Requester(boolean resumes, @Nullable String token, String requestId) {}

    /** Returns whether the user has agreed, so that the provider is doing the task. */
    public boolean hasStarted() {
        return question == null;
    }

    public RequesterSideConnection accepted() {
        return new RequesterSideConnection(id, origin, request, direct, provider, requester, null, false);
    }

    public RequesterSideConnection askedAgain() {
        return new RequesterSideConnection(id, origin, request, direct, provider, requester, question, true);
    }
}
