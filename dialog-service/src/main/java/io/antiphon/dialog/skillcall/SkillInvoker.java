package io.antiphon.dialog.skillcall;

import io.antiphon.alexa.AlexaChannelSettings;
import io.antiphon.alexa.AlexaRequest;
import io.antiphon.conversation.Turn;
import io.antiphon.dialog.backend.RunningSkillCall;
import io.antiphon.dialog.backend.SkillBackend;
import io.antiphon.dialog.backend.SkillBackendProperties;
import io.antiphon.dialog.backend.SkillCall;
import io.antiphon.dialog.backend.SkillFailedException;
import io.antiphon.dialog.skill.SharedSkillDataRepository;
import io.antiphon.dialog.state.TurnState;
import io.antiphon.dialog.user.UserSettingsResolver;
import io.antiphon.dialog.user.UserStateRepository;
import io.antiphon.messages.dialog.TurnSession;
import io.antiphon.sdk.Data;
import io.antiphon.telemetry.Tracing;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import tools.jackson.databind.node.ObjectNode;

/**
 * Calls a skill's backend within a time limit. If the call succeeds, what the skill stored goes into the
 * {@link TurnState}, where the next call of the same turn sees it. If the call fails, the state stays as it was.
 */
@Component
public class SkillInvoker {

    private final RunningCallRegistry runningCalls;
    private final UserStateRepository users;
    private final UserSettingsResolver settings;
    private final SharedSkillDataRepository sharedData;
    private final SkillBackendProperties properties;
    private final Tracing tracing;

    SkillInvoker(
            RunningCallRegistry runningCalls,
            UserStateRepository users,
            UserSettingsResolver settings,
            SharedSkillDataRepository sharedData,
            SkillBackendProperties properties,
            Tracing tracing) {
        this.runningCalls = runningCalls;
        this.users = users;
        this.settings = settings;
        this.sharedData = sharedData;
        this.properties = properties;
        this.tracing = tracing;
    }

    /**
     * Calls the skill with all the time that the turn has left.
     *
     * @param session null for an event outside any conversation
     */
    public SkillBackend.Answer call(Turn turn, TurnSession.@Nullable Carried session, TurnState state)
            throws SkillFailedException {
        return call(turn, session, state.timeLeft(), state);
    }

    SkillBackend.Answer call(Turn turn, TurnSession.@Nullable Carried session, Duration timeout, TurnState state)
            throws SkillFailedException {
        RunningSkillCall running = start(requestId(turn, state), turn, state);
        SkillBackend.Answer answer = callBackend(turn, session, timeout, running, state);
        checkSizes(answer, running.userData(), state);
        List<Data> sharedChanges = Stream.concat(
                        state.skillChanges().sharedData().stream(), Stream.ofNullable(answer.skillData()))
                .toList();
        state.setSkillChanges(new TurnState.SkillChanges(running.userData(), sharedChanges));
        state.addProgress(running.progress());
        return answer;
    }

    /** Calls the skill, and ignores its answer and all that it stores. */
    void callAndDiscard(Turn turn, TurnSession.Carried session, Duration timeout, TurnState state)
            throws SkillFailedException {
        callBackend(turn, session, timeout, start(null, turn, state), state);
    }

    /** A request from Alexa keeps Alexa's id, because the skill quotes that id in its progressive responses. */
    private static @Nullable String requestId(Turn turn, TurnState state) {
        String fixed = state.requestIds().takeNext();
        if (turn.channel().equals(AlexaChannelSettings.CHANNEL) && turn.nativeRequest() != null) {
            return new AlexaRequest(turn.nativeRequest()).requestId().orElse(null);
        }
        return fixed;
    }

    private static RunningSkillCall start(@Nullable String requestId, Turn turn, TurnState state) {
        return new RunningSkillCall(
                requestId, turn.input(), state.skillChanges().userData(), state.work()::sendProgress, state.recorder());
    }

    private SkillBackend.Answer callBackend(
            Turn turn,
            TurnSession.@Nullable Carried session,
            Duration timeout,
            RunningSkillCall running,
            TurnState state)
            throws SkillFailedException {
        var call = new SkillCall(
                state.user(),
                turn,
                session,
                state.origin().verified(),
                Collections.min(List.of(timeout, properties.timeout())),
                running,
                new TurnUserView(state, users, settings, sharedData));
        state.requestIds().setLast(running.requestId());
        runningCalls.add(running);
        try (Tracing.ActiveSpan span =
                tracing.call("skill " + state.skill().ref().skillId())) {
            return state.skill().backend().call(call);
        } finally {
            runningCalls.close(running);
        }
    }

    private void checkSizes(SkillBackend.Answer answer, ObjectNode userData, TurnState state)
            throws SkillFailedException {
        checkSize("conversation data", answer.attributes());
        if (!userData.equals(state.skillChanges().userData())) {
            checkSize("user data", userData);
        }
        if (answer.skillData() != null) {
            checkSize("skill data", answer.skillData().toJson());
        }
    }

    private void checkSize(String name, ObjectNode data) throws SkillFailedException {
        Optional<String> error = users.sizeError(name, data);
        if (error.isPresent()) {
            throw SkillFailedException.invalid(error.get());
        }
    }
}
