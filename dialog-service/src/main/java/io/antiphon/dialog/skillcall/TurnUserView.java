package io.antiphon.dialog.skillcall;

import io.antiphon.dialog.backend.SkillCall;
import io.antiphon.dialog.skill.SharedSkillDataRepository;
import io.antiphon.dialog.state.TurnState;
import io.antiphon.dialog.user.UserSettingsResolver;
import io.antiphon.dialog.user.UserStateRepository;
import io.antiphon.dialogmanager.PendingQuestion;
import io.antiphon.messages.EncryptedText;
import io.antiphon.messages.dialog.UserSettings;
import io.antiphon.sdk.Data;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.node.ObjectNode;

/** Shows a skill's backend the user's settings and the parts of the turn's state that a skill may read. */
record TurnUserView(
        TurnState state, UserStateRepository users, UserSettingsResolver settings, SharedSkillDataRepository sharedData)
        implements SkillCall.UserView {

    @Override
    public Set<String> permissions() {
        return state.permissions();
    }

    @Override
    public @Nullable EncryptedText accessToken() {
        return state.accessToken().orElse(null);
    }

    @Override
    public UserSettings current() {
        return settings.withDefaults(users.load(state.user()), state.origin().timeZone());
    }

    @Override
    public boolean hasOpenQuestion(String sessionId) {
        return state.conversation()
                .filter(open -> open.id().equals(sessionId)
                        && open.dialog().pending() instanceof PendingQuestion.IntentQuestion)
                .isPresent();
    }

    @Override
    public boolean isExactMatch() {
        return state.isExactMatch();
    }

    @Override
    public ZonedDateTime now() {
        return state.now();
    }

    @Override
    public ObjectNode skillData() {
        List<Data> changes = state.skillChanges().sharedData();
        return changes.isEmpty()
                ? sharedData.load(state.storedUser().skill())
                : changes.getLast().toJson();
    }

    @Override
    public String commandId(String command) {
        return state.commandId(command);
    }
}
