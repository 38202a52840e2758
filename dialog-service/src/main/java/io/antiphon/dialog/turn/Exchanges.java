package io.antiphon.dialog.turn;

import io.antiphon.clock.PlatformClock;
import io.antiphon.dialog.backend.SkillBackendProperties;
import io.antiphon.dialog.skill.LoadedSkillCache;
import io.antiphon.dialog.skill.SkillDataRepository;
import io.antiphon.dialog.user.AccountLinker;
import io.antiphon.dialog.user.UserPermissions;
import io.antiphon.dialog.user.UserSettingsResolver;
import io.antiphon.dialog.user.UserState;
import io.antiphon.dialog.user.UserStateRepository;
import io.antiphon.messages.UserRef;
import io.antiphon.messages.dialog.TurnOrigin;
import io.antiphon.messaging.UnitOfWork;
import io.antiphon.telemetry.Tracing;
import java.time.Clock;
import org.springframework.stereotype.Component;

/** Starts an {@link Exchange} for each request that involves a skill's code. */
@Component
record Exchanges(
        UserStateRepository states,
        LoadedSkillCache skills,
        OpenTurns openTurns,
        UserSettingsResolver settings,
        UserPermissions permissions,
        AccountLinker accounts,
        SkillDataRepository shared,
        PlatformClock platformClock,
        SkillBackendProperties limits,
        Clock clock,
        Tracing tracing) {

    Exchange begin(UserRef user, TurnOrigin origin, UnitOfWork work) {
        return begin(states.load(user), origin, work);
    }

    Exchange beginFollowingLink(UserRef user, UnitOfWork work) {
        return begin(states.loadFollowingLink(user), TurnOrigin.NONE, work);
    }

    Exchange begin(UserState state, TurnOrigin origin, UnitOfWork work) {
        return new Exchange(this, state, skills.get(state.skill()), origin, work);
    }
}
