package io.antiphon.dialog.state;

import io.antiphon.alexa.AlexaRequestType;
import io.antiphon.clock.PlatformClock;
import io.antiphon.conversation.Turn;
import io.antiphon.dialog.inspection.TurnRecorder;
import io.antiphon.dialog.skill.LoadedSkill;
import io.antiphon.dialog.skill.LoadedSkillCache;
import io.antiphon.dialog.skill.SharedSkillDataRepository;
import io.antiphon.dialog.user.ChannelAddressRepository;
import io.antiphon.dialog.user.UserSettingsResolver;
import io.antiphon.dialog.user.UserState;
import io.antiphon.dialog.user.UserStateRepository;
import io.antiphon.dialog.user.accountlinking.AccountLinker;
import io.antiphon.dialog.user.consent.UserChangeRecorder;
import io.antiphon.messages.EncryptedText;
import io.antiphon.messages.UserRef;
import io.antiphon.messages.dialog.ChannelTurnData;
import io.antiphon.messages.dialog.TakeTurn;
import io.antiphon.messages.dialog.TurnResult;
import io.antiphon.messaging.ErasureLog;
import io.antiphon.messaging.UnitOfWork;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneId;
import java.util.Optional;
import java.util.function.Supplier;
import org.springframework.stereotype.Component;
import org.springframework.util.function.SingletonSupplier;

/** The first and the last step of a turn: loads the {@link TurnState}, and saves what has changed in it. */
@Component
public class TurnStateStore {

    private final UserStateRepository users;
    private final SharedSkillDataRepository skillData;
    private final ChannelAddressRepository addresses;
    private final LoadedSkillCache skills;
    private final UserSettingsResolver settings;
    private final UserChangeRecorder userChanges;
    private final AccountLinker accounts;
    private final ErasureLog erasures;
    private final PlatformClock platformClock;
    private final Clock realClock;

    TurnStateStore(
            UserStateRepository users,
            SharedSkillDataRepository skillData,
            ChannelAddressRepository addresses,
            LoadedSkillCache skills,
            UserSettingsResolver settings,
            UserChangeRecorder userChanges,
            AccountLinker accounts,
            ErasureLog erasures,
            PlatformClock platformClock,
            Clock realClock) {
        this.users = users;
        this.skillData = skillData;
        this.addresses = addresses;
        this.skills = skills;
        this.settings = settings;
        this.userChanges = userChanges;
        this.accounts = accounts;
        this.erasures = erasures;
        this.platformClock = platformClock;
        this.realClock = realClock;
    }

    /** Loads the state for a turn, or rejects the turn if its user has been erased or linked to another user. */
    public TurnState load(TakeTurn request, UnitOfWork work, TurnRecorder recorder) {
        Instant tokenIssuedAt = request.origin().admittedAt();
        if (tokenIssuedAt != null && erasures.erasedSince(request.subject(), tokenIssuedAt)) {
            throw UserRef.revokedTokenError();
        }
        UserState user = users.load(request.user());
        if (user.linkedTo() != null) {
            throw TakeTurn.redirectTo(user.linkedTo());
        }
        return create(user, request.origin(), work, recorder);
    }

    /** Loads the state for a request that comes from the platform and not from a channel. */
    public TurnState load(UserRef user, UnitOfWork work) {
        return create(users.load(user), ChannelTurnData.NONE, work, TurnRecorder.NONE);
    }

    /**
     * Like {@link #load(UserRef, UnitOfWork)}, but if the id is an identity that has been linked to a user, loads the
     * state of that user.
     */
    public TurnState loadFollowingLink(UserRef user, UnitOfWork work) {
        return create(users.loadFollowingLink(user), ChannelTurnData.NONE, work, TurnRecorder.NONE);
    }

    /** Saves the state after a turn, together with the turn's locale and the address at which the user can be reached. */
    public void save(TurnState state, Turn turn, TurnResult result) {
        save(state);
        if (AlexaRequestType.of(turn.input()).isUserListening()) {
            userChanges.saveLastUse(state.storedUser(), result.locale(), state.work());
        }
        EncryptedText address = state.origin().address();
        if (address != null) {
            addresses.save(state.storedUser(), turn.channel(), address, state.work());
        }
    }

    /** Adds the changes to the request's unit of work, which is committed when the request's handler returns. */
    public void save(TurnState state) {
        UserState loaded = state.storedUser();
        UnitOfWork work = state.work();
        users.saveData(loaded, state.skillChanges().userData(), work);
        if (!state.conversation().equals(loaded.conversation())) {
            state.conversation()
                    .ifPresentOrElse(
                            conversation -> users.saveConversation(loaded, conversation, work),
                            () -> users.endConversation(loaded, work));
        }
        state.skillChanges().sharedData().forEach(changes -> skillData.save(loaded.skill(), changes, work));
    }

    private TurnState create(UserState user, ChannelTurnData origin, UnitOfWork work, TurnRecorder recorder) {
        LoadedSkill skill = skills.get(user.skill());
        Supplier<Optional<EncryptedText>> accessToken = SingletonSupplier.of(
                () -> Optional.ofNullable(origin.accessToken()).or(() -> accounts.accessToken(user, skill)));
        ZoneId timeZone = settings.timeZone(user, origin.timeZone());
        return new TurnState(
                user,
                skill,
                new TurnState.RequestContext(work, origin, recorder, timeZone, accessToken, platformClock, realClock));
    }
}
