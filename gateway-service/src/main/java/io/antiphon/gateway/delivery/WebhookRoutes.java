package io.antiphon.gateway.delivery;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.antiphon.gateway.partner.Caller;
import io.antiphon.gateway.web.IdempotencyKey;
import io.antiphon.gateway.web.Names;
import io.antiphon.gateway.web.Services;
import io.antiphon.messages.events.ListWebhooks;
import io.antiphon.messages.events.RemoveWebhook;
import io.antiphon.messages.events.RotateWebhookSecret;
import io.antiphon.messages.events.SaveWebhook;
import io.antiphon.messages.events.WebhookView;
import io.antiphon.messages.Sealed;
import io.antiphon.secrets.Vault;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/v1/webhooks")
@Tag(name = "Webhooks")
class WebhookRoutes {

    private final Services services;
    private final Vault vault;

    record WebhookBody(
            String url,
            @Nullable List<String> kinds,

            @Schema(description = "Without it, the facts of all your skills.") @Nullable
            String skillId) {}

    record SavedWebhook(
            @JsonUnwrapped WebhookView webhook,

            @Schema(description = "Only when it is new.") @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            String secret) {}

    record WebhookSecret(String secret) {}

    WebhookRoutes(Services services, Vault vault) {
        this.services = services;
        this.vault = vault;
    }

    @PutMapping("/{webhook}")
    @Operation(summary = "Subscribe a URL to kinds of fact, or change that")
    SavedWebhook saveWebhook(
            Caller caller, IdempotencyKey key, @PathVariable String webhook, @RequestBody WebhookBody body) {
        var view = new WebhookView(
                id(webhook),
                Names.printable("url", body.url(), 2_000),
                requireNonNullElse(body.kinds(), List.<String>of()).stream()
                        .map(kind -> Names.printable("A kind", kind, 100))
                        .distinct()
                        .toList(),
                body.skillId() == null ? null : Names.id("skillId", body.skillId()),
                false);
        Sealed secret =
                services.run(new SaveWebhook(caller.partnerId(), view), key).secret();
        return new SavedWebhook(view, secret == null ? null : vault.open(secret));
    }

    @GetMapping
    @Operation(summary = "List your webhooks")
    ListWebhooks.Listed listWebhooks(Caller caller) {
        return services.ask(new ListWebhooks(caller.partnerId()));
    }

    @PostMapping("/{webhook}/secret")
    @Operation(
            summary = "Give a webhook a new secret",
            description = "For a day, calls are signed with the old one too.")
    WebhookSecret rotateWebhookSecret(Caller caller, IdempotencyKey key, @PathVariable String webhook) {
        return new WebhookSecret(
                vault.open(services.run(new RotateWebhookSecret(caller.partnerId(), id(webhook)), key)));
    }

    @DeleteMapping("/{webhook}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @Operation(summary = "Remove a webhook with its deliveries")
    void removeWebhook(Caller caller, IdempotencyKey key, @PathVariable String webhook) {
        services.run(new RemoveWebhook(caller.partnerId(), id(webhook)), key);
    }

    private static String id(String webhook) {
        return Names.id("The webhook's id", webhook);
    }
}
