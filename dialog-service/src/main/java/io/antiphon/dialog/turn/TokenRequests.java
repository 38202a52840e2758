package io.antiphon.dialog.turn;

import io.antiphon.dialog.backend.RunningSkillCall;
import io.antiphon.dialog.user.UserSettingsResolver;
import io.antiphon.dialog.user.UserState;
import io.antiphon.dialog.user.UserStateRepository;
import io.antiphon.messages.Done;
import io.antiphon.messages.ServiceException;
import io.antiphon.messages.TokenGrant;
import io.antiphon.messages.UserRef;
import io.antiphon.messages.dialog.DescribeUser;
import io.antiphon.messages.dialog.FindTokenUser;
import io.antiphon.messages.dialog.IssueUserToken;
import io.antiphon.messages.dialog.IssuedToken;
import io.antiphon.messages.dialog.ReadUserData;
import io.antiphon.messages.dialog.RecordServiceCall;
import io.antiphon.messages.dialog.SaveUserData;
import io.antiphon.messages.dialog.SendProgressiveResponse;
import io.antiphon.messages.dialog.StageUserData;
import io.antiphon.messages.dialog.UserSettings;
import io.antiphon.messaging.ErasureLog;
import io.antiphon.messaging.Handles;
import io.antiphon.messaging.UnitOfWork;
import io.antiphon.secrets.BearerTokens;
import io.antiphon.secrets.Encryptor;
import java.time.Clock;
import org.springframework.stereotype.Component;
import tools.jackson.databind.node.ObjectNode;

/** Tokens for a skill's users, and what the skill asks with them. */
@Component
class TokenRequests {

    private final OpenTurns openTurns;
    private final UserStateRepository states;
    private final UserSettingsResolver settings;
    private final ErasureLog erasures;
    private final BearerTokens tokens;
    private final Encryptor encryptor;
    private final Clock clock;

    TokenRequests(
            OpenTurns openTurns,
            UserStateRepository states,
            UserSettingsResolver settings,
            ErasureLog erasures,
            BearerTokens tokens,
            Encryptor encryptor,
            Clock clock) {
        this.openTurns = openTurns;
        this.states = states;
        this.settings = settings;
        this.erasures = erasures;
        this.tokens = tokens;
        this.encryptor = encryptor;
        this.clock = clock;
    }

    @Handles
    IssuedToken issue(IssueUserToken request) {
        UserRef user = states.load(request.user()).user();
        var grant = new TokenGrant.ForUser(
                user.skill().partnerId(), user.skill().skillId(), user.userId(), true, clock.instant());
        return new IssuedToken(
                encryptor.encrypt(tokens.issue(grant)), grant.lifetime().toSeconds());
    }

    @Handles
    UserSettings describe(DescribeUser request) {
        return settings.withDefaults(load(request.grant()), null);
    }

    @Handles
    FindTokenUser.TokenUser find(FindTokenUser request) {
        UserState state = load(request.grant());
        return new FindTokenUser.TokenUser(
                state.user(),
                state.permissions(),
                state.preferences().timeZone(),
                UserSettingsResolver.household(state));
    }

    @Handles
    ObjectNode read(ReadUserData request) {
        return openTurns
                .of(request.grant())
                .map(RunningSkillCall::userData)
                .orElseGet(() -> load(request.grant()).data());
    }

    @Handles
    Done stage(StageUserData request) {
        openTurns
                .of(request.grant())
                .orElseThrow(RunningSkillCall::turnOverError)
                .stage(withinLimit(request.data()));
        return Done.DONE;
    }

    @Handles
    Done save(SaveUserData request, UnitOfWork work) {
        // In one transaction with the check of the token, which holds off an erasure until the write is there to erase.
        return work.inTransaction(() -> {
            states.saveData(load(request.grant()), withinLimit(request.data()), work);
            return Done.DONE;
        });
    }

    @Handles
    Done sayMeanwhile(SendProgressiveResponse request) {
        openTurns
                .of(request.grant())
                .orElseThrow(RunningSkillCall::turnOverError)
                .addProgressiveResponse(request.requestId(), request.speech());
        return Done.DONE;
    }

    @Handles
    Done note(RecordServiceCall request) {
        openTurns.of(request.grant()).ifPresent(turn -> turn.recorder().recordRemoteCall(request));
        return Done.DONE;
    }

    private UserState load(TokenGrant.ForUser grant) {
        UserRef user = UserRef.of(grant);
        if (erasures.erasedSince(user.subject(), grant.issuedAt())) {
            throw UserRef.revokedTokenError();
        }
        return states.loadFollowingLink(user);
    }

    private ObjectNode withinLimit(ObjectNode data) {
        states.sizeError("user data", data).ifPresent(fault -> {
            throw new ServiceException(413, "TOO_LARGE", fault);
        });
        return data;
    }
}
