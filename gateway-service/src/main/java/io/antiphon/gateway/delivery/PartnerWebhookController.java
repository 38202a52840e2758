package io.antiphon.gateway.delivery;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.antiphon.gateway.partner.ApiCaller;
import io.antiphon.gateway.web.IdempotencyKey;
import io.antiphon.gateway.web.KafkaServiceClient;
import io.antiphon.gateway.web.RequestIdentifierValidator;
import io.antiphon.messages.EncryptedText;
import io.antiphon.messages.events.ListWebhooks;
import io.antiphon.messages.events.RemoveWebhook;
import io.antiphon.messages.events.RotateWebhookSecret;
import io.antiphon.messages.events.SaveWebhook;
import io.antiphon.messages.events.WebhookDetails;
import io.antiphon.secrets.Encryptor;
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

/** Lets a partner manage the webhooks through which Antiphon sends events to the partner. */
@RestController
@RequestMapping("/v1/webhooks")
@Tag(name = "Webhooks")
class PartnerWebhookController {

    private final KafkaServiceClient services;
    private final Encryptor encryptor;

    @Schema(name = "WebhookBody")
    record SaveWebhookRequest(
            String url,
            @Nullable List<String> kinds,

            @Schema(
                    description =
                            "The skill whose events the webhook receives. If you leave it out, the webhook receives the events of all your skills.")
            @Nullable
            String skillId) {}

    @Schema(name = "SavedWebhook")
    record SaveWebhookResponse(
            @JsonUnwrapped WebhookDetails webhook,

            @Schema(description = "The signing secret. It is returned only when the webhook is created.")
            @JsonInclude(JsonInclude.Include.NON_NULL)
            @Nullable
            String secret) {}

    @Schema(name = "WebhookSecret")
    record WebhookSecretResponse(String secret) {}

    PartnerWebhookController(KafkaServiceClient services, Encryptor encryptor) {
        this.services = services;
        this.encryptor = encryptor;
    }

    @PutMapping("/{webhook}")
    @Operation(operationId = "saveWebhook", summary = "Create or update a webhook")
    SaveWebhookResponse saveWebhook(
            ApiCaller caller, IdempotencyKey key, @PathVariable String webhook, @RequestBody SaveWebhookRequest body) {
        var view = new WebhookDetails(
                validatedId(webhook),
                RequestIdentifierValidator.requirePrintable("url", body.url(), 2_000),
                requireNonNullElse(body.kinds(), List.<String>of()).stream()
                        .map(kind -> RequestIdentifierValidator.requirePrintable("A kind", kind, 100))
                        .distinct()
                        .toList(),
                body.skillId() == null ? null : RequestIdentifierValidator.requireId("skillId", body.skillId()),
                false);
        EncryptedText secret =
                services.execute(new SaveWebhook(caller.partnerId(), view), key).secret();
        return new SaveWebhookResponse(view, secret == null ? null : encryptor.decrypt(secret));
    }

    @GetMapping
    @Operation(operationId = "listWebhooks", summary = "List your webhooks")
    ListWebhooks.Listed listWebhooks(ApiCaller caller) {
        return services.query(new ListWebhooks(caller.partnerId()));
    }

    @PostMapping("/{webhook}/secret")
    @Operation(
            operationId = "rotateWebhookSecret",
            summary = "Rotate a webhook's secret",
            description = "For the next 24 hours, calls are signed with both the old and the new secret.")
    WebhookSecretResponse rotateWebhookSecret(ApiCaller caller, IdempotencyKey key, @PathVariable String webhook) {
        return new WebhookSecretResponse(encryptor.decrypt(
                services.execute(new RotateWebhookSecret(caller.partnerId(), validatedId(webhook)), key)));
    }

    @DeleteMapping("/{webhook}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @Operation(operationId = "removeWebhook", summary = "Remove a webhook and its deliveries")
    void removeWebhook(ApiCaller caller, IdempotencyKey key, @PathVariable String webhook) {
        services.execute(new RemoveWebhook(caller.partnerId(), validatedId(webhook)), key);
    }

    private static String validatedId(String webhook) {
        return RequestIdentifierValidator.requireId("The webhook's id", webhook);
    }
}
