package io.antiphon.gateway.page;

import io.antiphon.gateway.web.IdempotencyKey;
import io.antiphon.gateway.web.Services;
import io.antiphon.messages.dialog.LinkAccount;
import io.antiphon.messages.dialog.LinkOffer;
import io.antiphon.messages.Sealed;
import io.antiphon.secrets.Vault;
import io.swagger.v3.oas.annotations.Hidden;
import java.time.Clock;
import java.util.Locale;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** Where a skill's authorization server sends a user who has signed in. */
@Hidden
@RestController
class LinkPage {

    private final Services services;
    private final Pages pages;
    private final Vault vault;
    private final Clock clock;

    LinkPage(Services services, Pages pages, Vault vault, Clock clock) {
        this.services = services;
        this.pages = pages;
        this.vault = vault;
        this.clock = clock;
    }

    /** There is no code if the user declined. */
    @GetMapping(LinkOffer.PATH)
    ResponseEntity<String> link(
            @RequestParam(defaultValue = "") String state,
            @RequestParam(defaultValue = "") String code,
            Locale browsers,
            IdempotencyKey key) {
        return pages.open(state, LinkOffer.class)
                .filter(offer -> !code.isEmpty() && !offer.isExpired(clock.instant()))
                .map(offer -> pages.after(
                        () -> services.run(new LinkAccount(offer.user(), new Sealed(state), vault.seal(code)), key),
                        offer.locale()))
                .orElseGet(() -> pages.gone(browsers));
    }
}
