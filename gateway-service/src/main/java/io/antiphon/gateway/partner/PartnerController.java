package io.antiphon.gateway.partner;

import static java.util.Objects.requireNonNullElse;

import io.antiphon.gateway.partner.PartnerAndApiKeyRequestHandler.CreateKey;
import io.antiphon.gateway.partner.PartnerAndApiKeyRequestHandler.CreatePartner;
import io.antiphon.gateway.partner.PartnerAndApiKeyRequestHandler.IssuedKey;
import io.antiphon.gateway.partner.PartnerAndApiKeyRequestHandler.RevokeKey;
import io.antiphon.gateway.partner.PartnerAndApiKeyRequestHandler.RotateKey;
import io.antiphon.gateway.web.IdempotencyKey;
import io.antiphon.gateway.web.KafkaServiceClient;
import io.antiphon.gateway.web.RequestIdentifierValidator;
import io.antiphon.gateway.web.SecretRotationBody;
import io.antiphon.secrets.Encryptor;
import io.antiphon.secrets.Secrets;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

/** Serves the routes that manage partners and their API keys. */
@RestController
@RequestMapping("/v1/partners")
@Tag(name = "Partners")
class PartnerController {

    private final KafkaServiceClient services;
    private final PartnerRepository partners;
    private final ApiKeyRepository keys;
    private final ApiKeyAuthenticator keyAuthenticator;
    private final Encryptor encryptor;

    @Schema(name = "NewPartner")
    record CreatePartnerRequest(
            @Nullable String partnerId, @Nullable String name) {}

    @Schema(name = "NewKey")
    record CreateKeyRequest(@Nullable String keyId) {}

    @Schema(name = "ShownKey")
    record ApiKeyResponse(
            String partnerId,
            String keyId,

            @Schema(description = "The secret API key. Save it, because you cannot read it again.")
            String apiKey) {}

    @Schema(name = "PartnerList")
    record PartnerListResponse(List<Partner.Summary> partners) {}

    @Schema(name = "KeyList")
    record KeyListResponse(List<ApiKey.Summary> keys) {}

    PartnerController(
            KafkaServiceClient services,
            PartnerRepository partners,
            ApiKeyRepository keys,
            ApiKeyAuthenticator keyAuthenticator,
            Encryptor encryptor) {
        this.services = services;
        this.partners = partners;
        this.keys = keys;
        this.keyAuthenticator = keyAuthenticator;
        this.encryptor = encryptor;
    }

    @PostMapping
    @ResponseStatus(HttpStatus.CREATED)
    @Operation(
            operationId = "createPartner",
            summary = "Create a partner, and an API key with the id 'first'",
            description = "Requires the operator's key.")
    ApiKeyResponse createPartner(ApiCaller caller, IdempotencyKey key, @RequestBody CreatePartnerRequest body) {
        caller.requireOperator();
        String id = RequestIdentifierValidator.requireId("partnerId", body.partnerId());
        return toResponse(services.execute(
                new CreatePartner(
                        id,
                        RequestIdentifierValidator.requirePrintable("name", requireNonNullElse(body.name(), id), 200)),
                key));
    }

    @GetMapping
    @Operation(
            operationId = "listPartners",
            summary = "List the partners",
            description = "Requires the operator's key.")
    PartnerListResponse listPartners(ApiCaller caller) {
        caller.requireOperator();
        return new PartnerListResponse(
                partners.findAllByOrderById().stream().map(Partner::summary).toList());
    }

    @PostMapping("/{partner}/keys")
    @ResponseStatus(HttpStatus.CREATED)
    @Operation(
            operationId = "createKey",
            summary = "Create an API key",
            description = "Like all routes for keys, this route requires a key of the partner or the operator's key.")
    ApiKeyResponse createKey(
            ApiCaller caller,
            IdempotencyKey key,
            @PathVariable String partner,
            @RequestBody(required = false) @Nullable CreateKeyRequest body) {
        String keyId = body == null || body.keyId() == null
                ? Secrets.generate("k", 4)
                : RequestIdentifierValidator.requireId("keyId", body.keyId());
        return toResponse(services.execute(new CreateKey(caller.requireAccessTo(partner), keyId), key));
    }

    @GetMapping("/{partner}/keys")
    @Operation(operationId = "listKeys", summary = "List a partner's keys, without their secrets")
    KeyListResponse listKeys(ApiCaller caller, @PathVariable String partner) {
        partners.require(caller.requireAccessTo(partner));
        return new KeyListResponse(keys.findByPartnerIdOrderByKeyId(partner).stream()
                .map(ApiKey::summary)
                .toList());
    }

    @PostMapping("/{partner}/keys/{keyId}/rotate")
    @Operation(operationId = "rotateKey", summary = "Rotate an API key's secret")
    ApiKeyResponse rotateKey(
            ApiCaller caller,
            IdempotencyKey key,
            @PathVariable String partner,
            @PathVariable String keyId,
            @RequestBody(required = false) @Nullable SecretRotationBody body) {
        Duration overlap = SecretRotationBody.overlapOf(body);
        IssuedKey issued = services.execute(
                new RotateKey(
                        caller.requireAccessTo(partner),
                        RequestIdentifierValidator.requireId("The key's id", keyId),
                        overlap),
                key);
        keyAuthenticator.clearCache();
        return toResponse(issued);
    }

    @DeleteMapping("/{partner}/keys/{keyId}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @Operation(
            operationId = "revokeKey",
            summary = "Revoke an API key",
            description = "All gateway instances reject the key within 5 seconds.")
    void revokeKey(ApiCaller caller, IdempotencyKey key, @PathVariable String partner, @PathVariable String keyId) {
        services.execute(
                new RevokeKey(
                        caller.requireAccessTo(partner), RequestIdentifierValidator.requireId("The key's id", keyId)),
                key);
        keyAuthenticator.clearCache();
    }

    private ApiKeyResponse toResponse(IssuedKey issued) {
        return new ApiKeyResponse(issued.partnerId(), issued.keyId(), encryptor.decrypt(issued.secret()));
    }
}
