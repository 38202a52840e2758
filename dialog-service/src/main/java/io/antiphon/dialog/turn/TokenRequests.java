package io.antiphon.dialog.turn;

import io.antiphon.dialog.backend.OpenTurn;
import io.antiphon.dialog.user.Settings;
import io.antiphon.dialog.user.UserState;
import io.antiphon.dialog.user.UserStates;
import io.antiphon.messages.UserRef;
import io.antiphon.messages.dialog.DescribeUser;
import io.antiphon.messages.dialog.FindGrantor;
import io.antiphon.messages.dialog.IssueUserToken;
import io.antiphon.messages.dialog.IssuedToken;
import io.antiphon.messages.dialog.NoteServiceCall;
import io.antiphon.messages.dialog.ReadUserData;
import io.antiphon.messages.dialog.SaveUserData;
import io.antiphon.messages.dialog.SayMeanwhile;
import io.antiphon.messages.dialog.StageUserData;
import io.antiphon.messages.dialog.UserSettings;
import io.antiphon.messages.Done;
import io.antiphon.messaging.Erasures;
import io.antiphon.messaging.Handles;
import io.antiphon.messages.Refusal;
import io.antiphon.messaging.Work;
import io.antiphon.messages.Grant;
import io.antiphon.secrets.Tokens;
import io.antiphon.secrets.Vault;
import java.time.Clock;
import org.springframework.stereotype.Component;
import tools.jackson.databind.node.ObjectNode;

/** Tokens for a skill's users, and what the skill asks with them. */
@Component
class TokenRequests {

    private final OpenTurns openTurns;
    private final UserStates states;
    private final Settings settings;
    private final Erasures erasures;
    private final Tokens tokens;
    private final Vault vault;
    private final Clock clock;

    TokenRequests(
            OpenTurns openTurns,
            UserStates states,
            Settings settings,
            Erasures erasures,
            Tokens tokens,
            Vault vault,
            Clock clock) {
        this.openTurns = openTurns;
        this.states = states;
        this.settings = settings;
        this.erasures = erasures;
        this.tokens = tokens;
        this.vault = vault;
        this.clock = clock;
    }

    @Handles
    IssuedToken issue(IssueUserToken request) {
        UserRef user = states.load(request.user()).user();
        var grant = new Grant.ForUser(
                user.skill().partnerId(), user.skill().skillId(), user.userId(), true, clock.instant());
        return new IssuedToken(vault.seal(tokens.issue(grant)), grant.lifetime().toSeconds());
    }

    @Handles
    UserSettings describe(DescribeUser request) {
        return settings.withDefaults(load(request.grant()), null);
    }

    @Handles
    FindGrantor.Grantor find(FindGrantor request) {
        UserState state = load(request.grant());
        return new FindGrantor.Grantor(
                state.user(), state.permissions(), state.preferences().timeZone(), Settings.household(state));
    }

    @Handles
    ObjectNode read(ReadUserData request) {
        return openTurns
                .of(request.grant())
                .map(OpenTurn::userData)
                .orElseGet(() -> load(request.grant()).data());
    }

    @Handles
    Done stage(StageUserData request) {
        openTurns.of(request.grant()).orElseThrow(OpenTurn::over).stage(withinLimit(request.data()));
        return Done.DONE;
    }

    @Handles
    Done save(SaveUserData request, Work work) {
        // In one transaction with the check of the token, which holds off an erasure until the write is there to erase.
        return work.inTransaction(() -> {
            states.saveData(load(request.grant()), withinLimit(request.data()), work);
            return Done.DONE;
        });
    }

    @Handles
    Done sayMeanwhile(SayMeanwhile request) {
        openTurns.of(request.grant()).orElseThrow(OpenTurn::over).sayMeanwhile(request.requestId(), request.speech());
        return Done.DONE;
    }

    @Handles
    Done note(NoteServiceCall request) {
        openTurns.of(request.grant()).ifPresent(turn -> turn.witness().hearOf(request));
        return Done.DONE;
    }

    private UserState load(Grant.ForUser grant) {
        UserRef user = UserRef.of(grant);
        if (erasures.erasedSince(user.subject(), grant.issuedAt())) {
            throw UserRef.voidToken();
        }
        return states.loadFollowingLink(user);
    }

    private ObjectNode withinLimit(ObjectNode data) {
        states.sizeFault("user data", data).ifPresent(fault -> {
            throw new Refusal(413, "TOO_LARGE", fault);
        });
        return data;
    }
}
