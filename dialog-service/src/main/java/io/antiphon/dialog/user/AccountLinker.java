package io.antiphon.dialog.user;

import static java.util.Objects.requireNonNullElse;

import io.antiphon.dialog.skill.LoadedSkill;
import io.antiphon.dialog.skill.LoadedSkillCache;
import io.antiphon.dialog.skill.SkillRevision;
import io.antiphon.dialog.url.PublicUrl;
import io.antiphon.messages.Done;
import io.antiphon.messages.EncryptedText;
import io.antiphon.messages.ServiceException;
import io.antiphon.messages.UserRef;
import io.antiphon.messages.dialog.AccountLinkState;
import io.antiphon.messages.dialog.LinkAccount;
import io.antiphon.messaging.ErasureLog;
import io.antiphon.messaging.Handles;
import io.antiphon.messaging.UnitOfWork;
import io.antiphon.routing.AccountLinkingSettings;
import io.antiphon.secrets.Encryptor;
import io.antiphon.secrets.Secrets;
import io.antiphon.skillpackage.manifest.SkillManifest;
import java.io.IOException;
import java.sql.Timestamp;
import java.time.Clock;
import java.time.Duration;
import java.util.Base64;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import tools.jackson.databind.json.JsonMapper;

/** Links users' accounts by OAuth's authorization-code flow with PKCE, and keeps their tokens fresh. */
@Component
public class AccountLinker {

    private static final Logger LOG = LoggerFactory.getLogger(AccountLinker.class);
    /** A token must outlast the turn that gets it. */
    private static final Duration MARGIN = Duration.ofSeconds(30);

    private final JdbcClient jdbc;
    private final UserStateRepository states;
    private final LoadedSkillCache skills;
    private final AccountTokenClient endpoint;
    private final ErasureLog erasures;
    private final UserLifecycle lifecycle;
    private final Encryptor encryptor;
    private final Clock clock;
    private final String callback;

    AccountLinker(
            JdbcClient jdbc,
            UserStateRepository states,
            LoadedSkillCache skills,
            AccountTokenClient endpoint,
            ErasureLog erasures,
            Encryptor encryptor,
            Clock clock,
            PublicUrl url,
            UserLifecycle lifecycle) {
        this.lifecycle = lifecycle;
        this.jdbc = jdbc;
        this.states = states;
        this.skills = skills;
        this.endpoint = endpoint;
        this.erasures = erasures;
        this.encryptor = encryptor;
        this.clock = clock;
        this.callback = url.of(AccountLinkState.PATH);
    }

    public String signInUrl(AccountLinkingSettings settings, UserRef user, Locale locale) {
        var offer = new AccountLinkState(user, Secrets.generate("", 36), locale, clock.instant());
        byte[] challenge = HexFormat.of().parseHex(Secrets.hash(offer.verifier()));
        return settings.authorizationUrl()
                + (settings.authorizationUrl().getRawQuery() == null ? "?" : "&")
                + AccountTokenClient.formEncode(new TreeMap<>(Map.of(
                        "response_type", "code",
                        "client_id", settings.clientId(),
                        "redirect_uri", callback,
                        "scope", String.join(" ", settings.scopes()),
                        "code_challenge",
                                Base64.getUrlEncoder().withoutPadding().encodeToString(challenge),
                        "code_challenge_method", "S256",
                        "state",
                                encryptor
                                        .encrypt(JsonMapper.shared().writeValueAsString(offer))
                                        .text())));
    }

    /** The user's token. A refreshed one is stored at once, since the server may have voided the last. */
    public Optional<EncryptedText> accessToken(UserState user, LoadedSkill skill) {
        LinkedAccountToken token = user.linked();
        if (token == null
                || token.expiresAt() == null
                || clock.instant().plus(MARGIN).isBefore(token.expiresAt())) {
            return Optional.ofNullable(token).map(LinkedAccountToken::access);
        }
        EncryptedText refresh = token.refresh();
        if (refresh == null || skill.accountLinking().isEmpty()) {
            return Optional.of(token.access()).filter(access -> clock.instant().isBefore(token.expiresAt()));
        }
        try {
            Optional<LinkedAccountToken> fresh = endpoint.request(
                    skill.accountLinking().get(),
                    Map.of("grant_type", "refresh_token", "refresh_token", encryptor.decrypt(refresh)));
            // It changes nothing if a partner has stored another token meanwhile.
            jdbc.sql(
                            "update consents set access_token = ?, refresh_token = ?, token_expires_at = ? where skill_pk = ? and user_id = ? and refresh_token = ?")
                    .param(fresh.map(each -> each.access().text()).orElse(null))
                    .param(fresh.map(each ->
                                    requireNonNullElse(each.refresh(), refresh).text())
                            .orElse(null))
                    .param(fresh.map(LinkedAccountToken::expiresAt)
                            .map(Timestamp::from)
                            .orElse(null))
                    .params(user.skill().pk(), user.user().userId(), refresh.text())
                    .update();
            return fresh.map(LinkedAccountToken::access);
        } catch (IOException e) {
            LOG.warn(
                    "A token for skill {} could not be refreshed, so this turn gets the old one and the next tries again: {}",
                    user.user().skill().skillId(),
                    e.getMessage());
            return Optional.of(token.access());
        }
    }

    @Handles
    Done link(LinkAccount request, UnitOfWork work) {
        AccountLinkState offer =
                JsonMapper.shared().readValue(encryptor.decrypt(request.offer()), AccountLinkState.class);
        SkillRevision skill = states.load(request.user()).skill();
        SkillManifest manifest = skills.get(skill).manifest();
        LinkedAccountToken token = skills.get(skill)
                .accountLinking()
                .flatMap(settings -> redeem(settings, offer, encryptor.decrypt(request.code())))
                .orElseThrow(() -> new ServiceException(410, "INVALID_GRANT", "The authorization code is not valid."));
        return work.inTransaction(() -> {
            if (erasures.erasedSince(request.subject(), offer.issuedAt())) {
                throw new ServiceException(410, "ERASED", "The link's user or skill has been erased.");
            }
            UserState user = states.loadFollowingLink(request.user());
            lifecycle.change(user, manifest, () -> store(skill, user.user(), token));
            return Done.DONE;
        });
    }

    boolean isStored(UserState user, EncryptedText token) {
        return user.linked() != null
                && encryptor.decrypt(user.linked().access()).equals(encryptor.decrypt(token));
    }

    /** Null unlinks the account. */
    void store(SkillRevision skill, UserRef user, @Nullable LinkedAccountToken token) {
        Optional<LinkedAccountToken> given = Optional.ofNullable(token);
        jdbc.sql(
                        "update consents set access_token = ?, refresh_token = ?, token_expires_at = ? where skill_pk = ? and user_id = ?")
                .param(given.map(each -> each.access().text()).orElse(null))
                .param(given.map(LinkedAccountToken::refresh)
                        .map(EncryptedText::text)
                        .orElse(null))
                .param(given.map(LinkedAccountToken::expiresAt)
                        .map(Timestamp::from)
                        .orElse(null))
                .params(skill.pk(), user.userId())
                .update();
    }

    private Optional<LinkedAccountToken> redeem(AccountLinkingSettings settings, AccountLinkState offer, String code) {
        try {
            return endpoint.request(
                    settings,
                    Map.of(
                            "grant_type",
                            "authorization_code",
                            "code",
                            code,
                            "redirect_uri",
                            callback,
                            "code_verifier",
                            offer.verifier()));
        } catch (IOException e) {
            LOG.warn(
                    "An account for skill {} was not linked, and its user must sign in again: {}",
                    offer.user().skill().skillId(),
                    e.getMessage());
            throw new ServiceException(424, "TOKEN_ENDPOINT_FAILED", "The skill's authorization server gave no token.");
        }
    }
}
