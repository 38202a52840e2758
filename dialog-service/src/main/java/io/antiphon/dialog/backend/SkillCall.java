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
 * Everything that a backend needs to call a skill once.
 *
 * @param session null for an event outside any conversation
 * @param verified whether the gateway has verified that the native request comes from the channel's platform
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

    /** A skill may set timers and reminders only within a session. */
    boolean inSession() {
        return session != null;
    }

    TurnRecorder recorder() {
        return running.recorder();
    }

    /** Runs a Java or YAML skill, and records its turn and its reply if the turn is being inspected. */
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

    /** The parts of the user's state that a backend may read. */
    public interface UserView {

        /**
         * Returns the permissions from the start of the turn, and any that the user has granted by voice in this turn.
         */
        Set<String> permissions();

        @Nullable
        EncryptedText accessToken();

        /** Reads the settings from the database again, and fills in defaults for those that are not set. */
        UserSettings current();

        boolean hasOpenQuestion(String sessionId);

        boolean isExactMatch();

        /** Returns the time by the platform's clock, in the user's time zone. */
        ZonedDateTime now();

        /** Returns the data that all users of the skill share. */
        ObjectNode skillData();

        /**
         * Returns an idempotency key for a command that the skill causes. A turn that runs again gets the same keys.
         */
        String commandId(String command);
    }
}
