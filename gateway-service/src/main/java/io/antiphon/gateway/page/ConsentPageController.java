package io.antiphon.gateway.page;

import io.antiphon.gateway.web.IdempotencyKey;
import io.antiphon.gateway.web.KafkaServiceClient;
import io.antiphon.locales.ConsentTexts;
import io.antiphon.messages.dialog.AcceptConsentOffer;
import io.antiphon.messages.dialog.ConsentOffer;
import io.swagger.v3.oas.annotations.Hidden;
import java.time.Clock;
import java.util.Locale;
import java.util.Optional;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

/**
 * Serves the consent page behind the link on a permission card. The link is the only credential. Opening the page
 * grants nothing until the user confirms.
 */
@Hidden
@RestController
@RequestMapping(ConsentOffer.PATH + "{link}")
class ConsentPageController {

    private final KafkaServiceClient services;
    private final HtmlPageRenderer pages;
    private final Clock clock;

    ConsentPageController(KafkaServiceClient services, HtmlPageRenderer pages, Clock clock) {
        this.services = services;
        this.pages = pages;
        this.clock = clock;
    }

    @GetMapping
    ResponseEntity<String> show(@PathVariable String link, Locale browserLocale) {
        return openOffer(link)
                .map(offer -> {
                    var texts = new ConsentTexts(offer.locale());
                    return pages.question(
                            offer.locale(),
                            texts.question(offer.skillName(), offer.permissions()),
                            texts.text("allow"));
                })
                .orElseGet(() -> pages.linkExpired(browserLocale));
    }

    @PostMapping
    ResponseEntity<String> allow(@PathVariable String link, Locale browserLocale, IdempotencyKey key) {
        return openOffer(link)
                .map(offer ->
                        pages.runAndConfirm(() -> services.execute(new AcceptConsentOffer(offer), key), offer.locale()))
                .orElseGet(() -> pages.linkExpired(browserLocale));
    }

    private Optional<ConsentOffer> openOffer(String link) {
        return pages.openSealedLink(link, ConsentOffer.class).filter(offer -> !offer.isExpired(clock.instant()));
    }
}
