package io.antiphon.dialog.user;

import io.antiphon.messages.UserRef;
import io.antiphon.messages.dialog.TaskOrigin;
import io.antiphon.messages.tasks.TaskRequest;
import org.jspecify.annotations.Nullable;

/**
 * A connection, as the conversation on whose route the user talks holds it. It is stored with that.
 *
 * @param request with the provider that was chosen
 * @param direct whether the requester chose that
 * @param provider the user, as the provider knows them
 * @param requester null if no skill asked for it
 * @param question what the user has been asked, until they have said yes
 */
public record OutgoingConnection(
        String id,
        TaskOrigin way,
        TaskRequest request,
        boolean direct,
        @Nullable UserRef provider,
        @Nullable Requester requester,
        @Nullable String question,
        boolean askedTwice) {
    /** The request is the one whose response had the directive. */
    public record Requester(boolean resumes, @Nullable String token, String requestId) {}

    public OutgoingConnection accepted() {
        return new OutgoingConnection(id, way, request, direct, provider, requester, null, false);
    }

    public OutgoingConnection askedAgain() {
        return new OutgoingConnection(id, way, request, direct, provider, requester, question, true);
    }
}
