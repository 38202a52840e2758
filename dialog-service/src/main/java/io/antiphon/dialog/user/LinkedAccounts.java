package io.antiphon.dialog.user;

import static java.util.Objects.requireNonNullElse;

import io.antiphon.dialog.skill.LiveSkill;
import io.antiphon.dialog.skill.LiveSkills;
import io.antiphon.dialog.skill.SkillRevision;
import io.antiphon.dialog.url.PublicUrl;
import io.antiphon.flow.AccountLinking;
import io.antiphon.messages.UserRef;
import io.antiphon.messages.dialog.LinkAccount;
import io.antiphon.messages.dialog.LinkOffer;
import io.antiphon.messages.Done;
import io.antiphon.messaging.Erasures;
import io.antiphon.messaging.Handles;
import io.antiphon.messages.Refusal;
import io.antiphon.messaging.Work;
import io.antiphon.messages.Sealed;
import io.antiphon.secrets.Secrets;
import io.antiphon.secrets.Vault;
import io.antiphon.skillpackage.Manifest;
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
public class LinkedAccounts {

    private static final Logger LOG = LoggerFactory.getLogger(LinkedAccounts.class);
    /** A token must outlast the turn that gets it. */
    private static final Duration MARGIN = Duration.ofSeconds(30);

    private final JdbcClient jdbc;
    private final UserStates states;
    private final LiveSkills skills;
    private final TokenEndpoint endpoint;
    private final Erasures erasures;
    private final Lifecycle lifecycle;
    private final Vault vault;
    private final Clock clock;
    private final String callback;

    LinkedAccounts(
            JdbcClient jdbc,
            UserStates states,
            LiveSkills skills,
            TokenEndpoint endpoint,
            Erasures erasures,
            Vault vault,
            Clock clock,
            PublicUrl url,
            Lifecycle lifecycle) {
        this.lifecycle = lifecycle;
        this.jdbc = jdbc;
        this.states = states;
        this.skills = skills;
        this.endpoint = endpoint;
        this.erasures = erasures;
        this.vault = vault;
        this.clock = clock;
        this.callback = url.of(LinkOffer.PATH);
    }

    public String signInUrl(AccountLinking settings, UserRef user, Locale locale) {
        var offer = new LinkOffer(user, Secrets.generate("", 36), locale, clock.instant());
        byte[] challenge = HexFormat.of().parseHex(Secrets.hash(offer.verifier()));
        return settings.authorizationUrl()
                + (settings.authorizationUrl().getRawQuery() == null ? "?" : "&")
                + TokenEndpoint.encoded(new TreeMap<>(Map.of(
                        "response_type", "code",
                        "client_id", settings.clientId(),
                        "redirect_uri", callback,
                        "scope", String.join(" ", settings.scopes()),
                        "code_challenge",
                                Base64.getUrlEncoder().withoutPadding().encodeToString(challenge),
                        "code_challenge_method", "S256",
                        "state",
                                vault.seal(JsonMapper.shared().writeValueAsString(offer))
                                        .text())));
    }

    /** The user's token. A refreshed one is stored at once, since the server may have voided the last. */
    public Optional<Sealed> accessToken(UserState user, LiveSkill skill) {
        LinkedToken token = user.linked();
        if (token == null
                || token.expiresAt() == null
                || clock.instant().plus(MARGIN).isBefore(token.expiresAt())) {
            return Optional.ofNullable(token).map(LinkedToken::access);
        }
        Sealed refresh = token.refresh();
        if (refresh == null || skill.accountLinking().isEmpty()) {
            return Optional.of(token.access()).filter(access -> clock.instant().isBefore(token.expiresAt()));
        }
        try {
            Optional<LinkedToken> fresh = endpoint.request(
                    skill.accountLinking().get(),
                    Map.of("grant_type", "refresh_token", "refresh_token", vault.open(refresh)));
            // It changes nothing if a partner has stored another token meanwhile.
            jdbc.sql(
                            "update consents set access_token = ?, refresh_token = ?, token_expires_at = ? where skill_pk = ? and user_id = ? and refresh_token = ?")
                    .param(fresh.map(each -> each.access().text()).orElse(null))
                    .param(fresh.map(each ->
                                    requireNonNullElse(each.refresh(), refresh).text())
                            .orElse(null))
                    .param(fresh.map(LinkedToken::expiresAt)
                            .map(Timestamp::from)
                            .orElse(null))
                    .params(user.skill().pk(), user.user().userId(), refresh.text())
                    .update();
            return fresh.map(LinkedToken::access);
        } catch (IOException e) {
            LOG.warn(
                    "A token for skill {} could not be refreshed, so this turn gets the old one and the next tries again: {}",
                    user.user().skill().skillId(),
                    e.getMessage());
            return Optional.of(token.access());
        }
    }

    @Handles
    Done link(LinkAccount request, Work work) {
        LinkOffer offer = JsonMapper.shared().readValue(vault.open(request.offer()), LinkOffer.class);
        SkillRevision skill = states.load(request.user()).skill();
        Manifest manifest = skills.get(skill).manifest();
        LinkedToken token = skills.get(skill)
                .accountLinking()
                .flatMap(settings -> redeem(settings, offer, vault.open(request.code())))
                .orElseThrow(() -> new Refusal(410, "INVALID_GRANT", "The authorization code is not valid."));
        return work.inTransaction(() -> {
            if (erasures.erasedSince(request.subject(), offer.issuedAt())) {
                throw new Refusal(410, "ERASED", "The link's user or skill has been erased.");
            }
            UserState user = states.loadFollowingLink(request.user());
            lifecycle.change(user, manifest, () -> store(skill, user.user(), token));
            return Done.DONE;
        });
    }

    boolean isStored(UserState user, Sealed token) {
        return user.linked() != null && vault.open(user.linked().access()).equals(vault.open(token));
    }

    /** Null unlinks the account. */
    void store(SkillRevision skill, UserRef user, @Nullable LinkedToken token) {
        Optional<LinkedToken> given = Optional.ofNullable(token);
        jdbc.sql(
                        "update consents set access_token = ?, refresh_token = ?, token_expires_at = ? where skill_pk = ? and user_id = ?")
                .param(given.map(each -> each.access().text()).orElse(null))
                .param(given.map(LinkedToken::refresh).map(Sealed::text).orElse(null))
                .param(given.map(LinkedToken::expiresAt).map(Timestamp::from).orElse(null))
                .params(skill.pk(), user.userId())
                .update();
    }

    private Optional<LinkedToken> redeem(AccountLinking settings, LinkOffer offer, String code) {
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
            throw new Refusal(424, "TOKEN_ENDPOINT_FAILED", "The skill's authorization server gave no token.");
        }
    }
}
