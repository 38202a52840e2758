package io.antiphon.gateway.page;

import io.antiphon.gateway.web.IdempotencyKey;
import io.antiphon.gateway.web.KafkaServiceClient;
import io.antiphon.messages.EncryptedText;
import io.antiphon.messages.dialog.AccountLinkState;
import io.antiphon.messages.dialog.LinkAccount;
import io.antiphon.secrets.Encryptor;
import io.swagger.v3.oas.annotations.Hidden;
import java.time.Clock;
import java.util.Locale;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** Serves the page to which a skill's authorization server redirects a user after signing in. */
@Hidden
@RestController
class AccountLinkPageController {

    private final KafkaServiceClient services;
    private final HtmlPageRenderer pages;
    private final Encryptor encryptor;
    private final Clock clock;

    AccountLinkPageController(KafkaServiceClient services, HtmlPageRenderer pages, Encryptor encryptor, Clock clock) {
        this.services = services;
        this.pages = pages;
        this.encryptor = encryptor;
        this.clock = clock;
    }

    /** The code is missing if the user has declined. */
    @GetMapping(AccountLinkState.PATH)
    ResponseEntity<String> link(
            @RequestParam(defaultValue = "") String state,
            @RequestParam(defaultValue = "") String code,
            Locale browserLocale,
            IdempotencyKey key) {
        return pages.openSealedLink(state, AccountLinkState.class)
                .filter(offer -> !code.isEmpty() && !offer.isExpired(clock.instant()))
                .map(offer -> pages.runAndConfirm(
                        () -> services.execute(
                                new LinkAccount(offer.user(), new EncryptedText(state), encryptor.encrypt(code)), key),
                        offer.locale()))
                .orElseGet(() -> pages.linkExpired(browserLocale));
    }
}
