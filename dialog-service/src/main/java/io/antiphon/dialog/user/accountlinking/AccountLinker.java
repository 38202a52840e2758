package io.antiphon.dialog.user.accountlinking;

import static java.util.Objects.requireNonNullElse;

import io.antiphon.dialog.skill.LoadedSkill;
import io.antiphon.dialog.url.PublicUrlBuilder;
import io.antiphon.dialog.user.ConsentRepository;
import io.antiphon.dialog.user.LinkedAccountToken;
import io.antiphon.dialog.user.UserState;
import io.antiphon.messages.EncryptedText;
import io.antiphon.messages.ServiceException;
import io.antiphon.messages.UserRef;
import io.antiphon.messages.dialog.AccountLinkState;
import io.antiphon.routing.AccountLinkingSettings;
import io.antiphon.secrets.Encryptor;
import io.antiphon.secrets.Secrets;
import java.io.IOException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Base64;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Component;
import tools.jackson.databind.json.JsonMapper;

/** Runs OAuth's authorization-code flow with PKCE for a user's account, and refreshes the account's token. */
@Component
public class AccountLinker {

    private static final Logger LOG = LoggerFactory.getLogger(AccountLinker.class);

    /** A token is refreshed this long before it expires, so that it stays valid for the whole turn. */
    private static final Duration REFRESH_MARGIN = Duration.ofSeconds(30);

    private final ConsentRepository consents;
    private final AccountTokenClient tokenClient;
    private final Encryptor encryptor;
    private final Clock clock;
    private final String redirectUri;

    AccountLinker(
            ConsentRepository consents,
            AccountTokenClient tokenClient,
            Encryptor encryptor,
            Clock clock,
            PublicUrlBuilder url) {
        this.consents = consents;
        this.tokenClient = tokenClient;
        this.encryptor = encryptor;
        this.clock = clock;
        this.redirectUri = url.of(AccountLinkState.PATH);
    }

    /** Returns the URL at which the user signs in to the skill's authorization server. */
    public String signInUrl(AccountLinkingSettings settings, UserRef user, Locale locale) {
        var state = new AccountLinkState(user, Secrets.generate("", 36), locale, clock.instant());
        byte[] challenge = HexFormat.of().parseHex(Secrets.hash(state.verifier()));
        EncryptedText encryptedState = encryptor.encrypt(JsonMapper.shared().writeValueAsString(state));
        return settings.authorizationUrl()
                + (settings.authorizationUrl().getRawQuery() == null ? "?" : "&")
                + AccountTokenClient.formEncode(new TreeMap<>(Map.of(
                        "response_type", "code",
                        "client_id", settings.clientId(),
                        "redirect_uri", redirectUri,
                        "scope", String.join(" ", settings.scopes()),
                        "code_challenge",
                                Base64.getUrlEncoder().withoutPadding().encodeToString(challenge),
                        "code_challenge_method", "S256",
                        "state", encryptedState.text())));
    }

    /**
     * Returns the access token of the user's linked account, and refreshes the token first if it is about to expire.
     */
    public Optional<EncryptedText> accessToken(UserState user, LoadedSkill skill) {
        LinkedAccountToken token = user.accountToken();
        if (token == null) {
            return Optional.empty();
        }
        Instant expiresAt = token.expiresAt();
        if (expiresAt == null || clock.instant().plus(REFRESH_MARGIN).isBefore(expiresAt)) {
            return Optional.of(token.access());
        }
        if (token.refresh() == null || skill.accountLinking().isEmpty()) {
            return clock.instant().isBefore(expiresAt) ? Optional.of(token.access()) : Optional.empty();
        }
        try {
            return refresh(user, skill.accountLinking().get(), token.refresh());
        } catch (IOException e) {
            LOG.warn(
                    "A user's token for skill {} could not be refreshed. This turn gets the old token, and the next turn tries again: {}",
                    user.user().skill().skillId(),
                    e.getMessage());
            return Optional.of(token.access());
        }
    }

    /** Exchanges an authorization code for tokens. Returns nothing if the authorization server rejects the code. */
    Optional<LinkedAccountToken> redeem(AccountLinkingSettings settings, AccountLinkState state, String code) {
        try {
            return tokenClient.request(
                    settings,
                    Map.of(
                            "grant_type",
                            "authorization_code",
                            "code",
                            code,
                            "redirect_uri",
                            redirectUri,
                            "code_verifier",
                            state.verifier()));
        } catch (IOException e) {
            LOG.warn(
                    "An account for skill {} was not linked, and its user must sign in again: {}",
                    state.user().skill().skillId(),
                    e.getMessage());
            throw new ServiceException(
                    424, "TOKEN_ENDPOINT_FAILED", "The skill's authorization server did not return a token.");
        }
    }

    /**
     * The new token is stored at once and not with the turn, because the server may have revoked the old one. If the
     * server rejects the refresh token, the account is unlinked.
     */
    private Optional<EncryptedText> refresh(UserState user, AccountLinkingSettings settings, EncryptedText refreshToken)
            throws IOException {
        Optional<LinkedAccountToken> refreshed = tokenClient
                .request(
                        settings,
                        Map.of("grant_type", "refresh_token", "refresh_token", encryptor.decrypt(refreshToken)))
                .map(token -> new LinkedAccountToken(
                        token.access(), requireNonNullElse(token.refresh(), refreshToken), token.expiresAt()));
        consents.saveRefreshedAccountToken(user, refreshed.orElse(null), refreshToken);
        return refreshed.map(LinkedAccountToken::access);
    }
}
