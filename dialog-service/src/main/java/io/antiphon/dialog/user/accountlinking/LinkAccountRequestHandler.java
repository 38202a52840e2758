package io.antiphon.dialog.user.accountlinking;

import io.antiphon.dialog.skill.LoadedSkill;
import io.antiphon.dialog.skill.LoadedSkillCache;
import io.antiphon.dialog.user.ConsentRepository;
import io.antiphon.dialog.user.LinkedAccountToken;
import io.antiphon.dialog.user.UserState;
import io.antiphon.dialog.user.UserStateRepository;
import io.antiphon.dialog.user.consent.UserChangeRecorder;
import io.antiphon.messages.Done;
import io.antiphon.messages.ServiceException;
import io.antiphon.messages.dialog.AccountLinkState;
import io.antiphon.messages.dialog.LinkAccount;
import io.antiphon.messaging.ErasureLog;
import io.antiphon.messaging.Handles;
import io.antiphon.messaging.UnitOfWork;
import io.antiphon.secrets.Encryptor;
import org.springframework.stereotype.Component;
import tools.jackson.databind.json.JsonMapper;

/** Completes account linking when the user comes back from the authorization server with a code. */
@Component
class LinkAccountRequestHandler {

    private final UserStateRepository states;
    private final ConsentRepository consents;
    private final LoadedSkillCache skills;
    private final AccountLinker accounts;
    private final UserChangeRecorder userChanges;
    private final ErasureLog erasures;
    private final Encryptor encryptor;

    LinkAccountRequestHandler(
            UserStateRepository states,
            ConsentRepository consents,
            LoadedSkillCache skills,
            AccountLinker accounts,
            UserChangeRecorder userChanges,
            ErasureLog erasures,
            Encryptor encryptor) {
        this.states = states;
        this.consents = consents;
        this.skills = skills;
        this.accounts = accounts;
        this.userChanges = userChanges;
        this.erasures = erasures;
        this.encryptor = encryptor;
    }

    @Handles
    Done link(LinkAccount request, UnitOfWork work) {
        AccountLinkState linkState =
                JsonMapper.shared().readValue(encryptor.decrypt(request.offer()), AccountLinkState.class);
        LoadedSkill skill = skills.get(states.load(request.user()).skill());
        LinkedAccountToken token = skill.accountLinking()
                .flatMap(settings -> accounts.redeem(settings, linkState, encryptor.decrypt(request.code())))
                .orElseThrow(() -> new ServiceException(410, "INVALID_GRANT", "The authorization code is not valid."));
        return work.inTransaction(() -> {
            if (erasures.erasedSince(request.subject(), linkState.issuedAt())) {
                throw new ServiceException(
                        410, "ERASED", "The user or the skill of this sign-in link has been erased.");
            }
            UserState user = states.loadFollowingLink(request.user());
            userChanges.change(user, skill.manifest(), () -> consents.saveAccountToken(user, token));
            return Done.DONE;
        });
    }
}
