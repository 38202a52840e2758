package io.antiphon.dialog.backend;

import static java.util.Objects.requireNonNullElse;

import io.antiphon.alexa.ConversationsApiRequest;
import io.antiphon.conversation.Input;
import io.antiphon.conversation.Intent;
import io.antiphon.conversation.Speech;
import io.antiphon.dialog.inspection.TurnRecorder;
import io.antiphon.dialog.storage.StagedUserData;
import io.antiphon.messages.ServiceException;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * Collects the user data and the progressive responses that a skill sends to the platform while it handles one request.
 * They become part of the turn only if the skill returns a valid reply.
 */
public final class RunningSkillCall implements StagedUserData {

    private static final int MAX_PROGRESS = 5;
    private static final int MAX_PROGRESS_LENGTH = 600;

    private final UUID id = UUID.randomUUID();
    private final String requestId;
    private final boolean allowsProgress;
    private final Consumer<Speech> listener;
    private final TurnRecorder recorder;
    private final List<Speech> progress = new ArrayList<>();
    private ObjectNode userData;
    private ObjectNode unstagedUserData;
    private boolean closed;

    /**
     * Starts a call.
     *
     * @param requestId the id that the skill receives and quotes in its progressive responses. Null generates an id
     * @param listener receives each progressive response at once
     */
    public RunningSkillCall(
            @Nullable String requestId,
            Input input,
            ObjectNode userData,
            Consumer<Speech> listener,
            TurnRecorder recorder) {
        this.listener = listener;
        this.recorder = recorder;
        this.requestId = requestId != null ? requestId : "antiphon.request." + id;
        this.allowsProgress = input instanceof Input.Launch
                || input instanceof Intent
                || (input instanceof Input.Event event
                        && List.of(Input.Event.TASK, ConversationsApiRequest.TYPE)
                                .contains(event.name()));
        this.userData = userData;
        this.unstagedUserData = userData;
    }

    public UUID id() {
        return id;
    }

    public TurnRecorder recorder() {
        return recorder;
    }

    public String requestId() {
        return requestId;
    }

    public synchronized ObjectNode userData() {
        return userData;
    }

    public synchronized void stage(ObjectNode userData) {
        requireOpen();
        this.userData = userData;
    }

    @Override
    public synchronized ObjectNode withStagedChanges(ObjectNode stored) {
        ObjectNode data = stored.deepCopy();
        Stream.of(userData, unstagedUserData)
                .flatMap(each -> each.propertyNames().stream())
                .filter(member -> !userData.path(member).equals(unstagedUserData.path(member)))
                .forEach(member -> setMember(data, member, userData.get(member)));
        return data;
    }

    @Override
    public synchronized boolean adoptStored(String member, @Nullable JsonNode value) {
        if (!closed) {
            userData = setMember(userData.deepCopy(), member, value);
            unstagedUserData = setMember(unstagedUserData.deepCopy(), member, value);
        }
        return !closed;
    }

    public synchronized List<Speech> progress() {
        return List.copyOf(progress);
    }

    public synchronized void addProgressiveResponse(String requestId, Speech speech) {
        requireOpen();
        if (!requestId.equals(this.requestId)) {
            throw invalidDirective("header.requestId must be the id of the request that the token came with.");
        }
        if (!allowsProgress) {
            throw invalidDirective("Progressive responses belong to launch and intent requests only.");
        }
        if (progress.size() >= MAX_PROGRESS
                || requireNonNullElse(speech.ssml(), speech.text()).length() > MAX_PROGRESS_LENGTH) {
            throw invalidDirective("A request may have %d progressive responses of %d characters each."
                    .formatted(MAX_PROGRESS, MAX_PROGRESS_LENGTH));
        }
        progress.add(speech);
        listener.accept(speech);
    }

    /** Rejects all later writes, so that no write is acknowledged and then left out of the turn's commit. */
    public synchronized void close() {
        closed = true;
    }

    public static ServiceException turnOverError() {
        return new ServiceException(
                409,
                "TURN_OVER",
                "The token's turn is not running. Wait for calls to the platform before answering the request.");
    }

    private static ObjectNode setMember(ObjectNode data, String member, @Nullable JsonNode value) {
        return value == null ? data.without(member) : data.set(member, value);
    }

    private void requireOpen() {
        if (closed) {
            throw turnOverError();
        }
    }

    private static ServiceException invalidDirective(String message) {
        return new ServiceException(400, "INVALID_DIRECTIVE", message);
    }
}
