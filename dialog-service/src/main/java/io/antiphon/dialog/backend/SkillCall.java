package io.antiphon.dialog.backend;

import io.antiphon.alexa.AlexaRequestType;
import io.antiphon.conversation.Turn;
import io.antiphon.dialog.inspection.TurnRecorder;
import io.antiphon.messages.EncryptedText;
import io.antiphon.messages.UserRef;
import io.antiphon.messages.dialog.TurnInspection;
import io.antiphon.messages.dialog.TurnSession;
import io.antiphon.messages.dialog.UserSettings;
import java.time.Duration;
import java.time.ZonedDateTime;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.node.ObjectNode;

/**
 * Everything that a backend needs to put one turn to a skill.
 *
 * @param session null for an event outside any conversation
 * @param verified whether the turn's native request really is from its channel's platform
 * @param timeout how long the skill may take
 */
public record SkillCall(
        UserRef user,
        Turn turn,
        TurnSession.@Nullable Carried session,
        boolean verified,
        Duration timeout,
        RunningSkillCall running,
        UserView userView) {

    /** Only then may the skill set timers and reminders. */
    boolean inSession() {
        return session != null;
    }

    TurnRecorder recorder() {
        return running.recorder();
    }

    /** Shows a local skill's work as its turn and its reply. */
    SkillBackend.Answer recorded(TurnRecorder.Action<SkillBackend.Answer, SkillFailedException> work)
            throws SkillFailedException {
        return recorder()
                .record(
                        TurnInspection.Kind.SKILL,
                        AlexaRequestType.of(turn.input()).name(),
                        turn,
                        work,
                        SkillBackend.Answer::reply);
    }

    /** The user's settings. */
    public interface UserView {

        /** As they were when the turn began. */
        Set<String> permissions();

        @Nullable
        EncryptedText accessToken();

        /** As they are now, with defaults for what is not set. */
        UserSettings current();

        boolean hasOpenQuestion(String sessionId);

        /** By the platform's clock, in their time zone. */
        ZonedDateTime now();

        /** What they share with all the skill's users. */
        ObjectNode skillData();

        /** For a command that the skill causes. A turn that is run again gets the same ones. */
        String commandId(String what);
    }
}
