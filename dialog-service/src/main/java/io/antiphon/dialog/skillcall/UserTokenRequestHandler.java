package io.antiphon.dialog.skillcall;

import io.antiphon.dialog.backend.RunningSkillCall;
import io.antiphon.dialog.user.UserSettingsResolver;
import io.antiphon.dialog.user.UserState;
import io.antiphon.dialog.user.UserStateRepository;
import io.antiphon.messages.Done;
import io.antiphon.messages.ServiceException;
import io.antiphon.messages.TokenGrant;
import io.antiphon.messages.UserRef;
import io.antiphon.messages.dialog.AddApiCallToInspection;
import io.antiphon.messages.dialog.FindTokenUser;
import io.antiphon.messages.dialog.IssueUserToken;
import io.antiphon.messages.dialog.IssuedToken;
import io.antiphon.messages.dialog.ReadUserData;
import io.antiphon.messages.dialog.ReadUserSettings;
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

/** Issues tokens for a skill's users, and answers the requests that a skill makes with such a token. */
@Component
class UserTokenRequestHandler {

    private final RunningCallRegistry runningCalls;
    private final UserStateRepository users;
    private final UserSettingsResolver settings;
    private final ErasureLog erasures;
    private final BearerTokens tokens;
    private final Encryptor encryptor;
    private final Clock clock;

    UserTokenRequestHandler(
            RunningCallRegistry runningCalls,
            UserStateRepository users,
            UserSettingsResolver settings,
            ErasureLog erasures,
            BearerTokens tokens,
            Encryptor encryptor,
            Clock clock) {
        this.runningCalls = runningCalls;
        this.users = users;
        this.settings = settings;
        this.erasures = erasures;
        this.tokens = tokens;
        this.encryptor = encryptor;
        this.clock = clock;
    }

    @Handles
    IssuedToken issueToken(IssueUserToken request) {
        UserRef user = users.load(request.user()).user();
        var grant = new TokenGrant.ForUser(
                user.skill().partnerId(), user.skill().skillId(), user.userId(), true, clock.instant());
        return new IssuedToken(
                encryptor.encrypt(tokens.issue(grant)), grant.lifetime().toSeconds());
    }

    @Handles
    UserSettings describeUser(ReadUserSettings request) {
        return settings.withDefaults(load(request.grant()), null);
    }

    @Handles
    FindTokenUser.TokenUser findUser(FindTokenUser request) {
        UserState user = load(request.grant());
        return new FindTokenUser.TokenUser(
                user.user(), user.permissions(), user.preferences().timeZone(), UserSettingsResolver.household(user));
    }

    @Handles
    ObjectNode readUserData(ReadUserData request) {
        return runningCalls
                .find(request.grant())
                .map(RunningSkillCall::userData)
                .orElseGet(() -> load(request.grant()).data());
    }

    @Handles
    Done stageUserData(StageUserData request) {
        runningCalls.require(request.grant()).stage(requireWithinLimit(request.data()));
        return Done.DONE;
    }

    @Handles
    Done saveUserData(SaveUserData request, UnitOfWork work) {
        // Checking the token takes a lock, so an erasure waits for this transaction and then deletes what it wrote.
        return work.inTransaction(() -> {
            users.saveData(load(request.grant()), requireWithinLimit(request.data()), work);
            return Done.DONE;
        });
    }

    @Handles
    Done sendProgressiveResponse(SendProgressiveResponse request) {
        runningCalls.require(request.grant()).addProgressiveResponse(request.requestId(), request.speech());
        return Done.DONE;
    }

    @Handles
    Done recordServiceCall(AddApiCallToInspection request) {
        runningCalls.find(request.grant()).ifPresent(call -> call.recorder().recordRemoteCall(request));
        return Done.DONE;
    }

    private UserState load(TokenGrant.ForUser grant) {
        UserRef user = UserRef.of(grant);
        if (erasures.erasedSince(user.subject(), grant.issuedAt())) {
            throw UserRef.revokedTokenError();
        }
        return users.loadFollowingLink(user);
    }

    private ObjectNode requireWithinLimit(ObjectNode data) {
        users.sizeError("user data", data).ifPresent(error -> {
            throw new ServiceException(413, "TOO_LARGE", error);
        });
        return data;
    }
}
