package io.antiphon.dialog.turn;

import io.antiphon.clock.PlatformClock;
import io.antiphon.dialog.backend.BackendProperties;
import io.antiphon.dialog.skill.LiveSkills;
import io.antiphon.dialog.skill.SharedData;
import io.antiphon.dialog.user.LinkedAccounts;
import io.antiphon.dialog.user.Permissions;
import io.antiphon.dialog.user.Settings;
import io.antiphon.dialog.user.UserState;
import io.antiphon.dialog.user.UserStates;
import io.antiphon.messages.UserRef;
import io.antiphon.messages.dialog.Origin;
import io.antiphon.messaging.Work;
import io.antiphon.telemetry.Tracing;
import java.time.Clock;
import org.springframework.stereotype.Component;

/** Starts an {@link Exchange} for each request that involves a skill's code. */
@Component
record Exchanges(
        UserStates states,
        LiveSkills skills,
        OpenTurns openTurns,
        Settings settings,
        Permissions permissions,
        LinkedAccounts accounts,
        SharedData shared,
        PlatformClock platformClock,
        BackendProperties limits,
        Clock clock,
        Tracing tracing) {

    Exchange begin(UserRef user, Origin origin, Work work) {
        return begin(states.load(user), origin, work);
    }

    Exchange beginFollowingLink(UserRef user, Work work) {
        return begin(states.loadFollowingLink(user), Origin.NONE, work);
    }

    Exchange begin(UserState state, Origin origin, Work work) {
        return new Exchange(this, state, skills.get(state.skill()), origin, work);
    }
}
