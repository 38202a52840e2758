package io.antiphon.gateway.partner;

import static java.util.Objects.requireNonNullElse;

import io.antiphon.gateway.partner.PartnerRequests.CreateKey;
import io.antiphon.gateway.partner.PartnerRequests.CreatePartner;
import io.antiphon.gateway.partner.PartnerRequests.IssuedKey;
import io.antiphon.gateway.partner.PartnerRequests.RevokeKey;
import io.antiphon.gateway.partner.PartnerRequests.RotateKey;
import io.antiphon.gateway.web.IdempotencyKey;
import io.antiphon.gateway.web.Names;
import io.antiphon.gateway.web.Rotation;
import io.antiphon.gateway.web.Services;
import io.antiphon.secrets.Secrets;
import io.antiphon.secrets.Vault;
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

@RestController
@RequestMapping("/v1/partners")
@Tag(name = "Partners")
class PartnerRoutes {

    private final Services services;
    private final Partners partners;
    private final ApiKeys keys;
    private final KeyCheck keyCheck;
    private final Vault vault;

    record NewPartner(@Nullable String partnerId, @Nullable String name) {}

    record NewKey(@Nullable String keyId) {}

    record ShownKey(
            String partnerId,
            String keyId,
            @Schema(description = "Shown this once.") String apiKey) {}

    record PartnerList(List<Partner.Summary> partners) {}

    record KeyList(List<ApiKey.Summary> keys) {}

    PartnerRoutes(Services services, Partners partners, ApiKeys keys, KeyCheck keyCheck, Vault vault) {
        this.services = services;
        this.partners = partners;
        this.keys = keys;
        this.keyCheck = keyCheck;
        this.vault = vault;
    }

    @PostMapping
    @ResponseStatus(HttpStatus.CREATED)
    @Operation(summary = "Create a partner, with a key named first", description = "For the operator.")
    ShownKey createPartner(Caller caller, IdempotencyKey key, @RequestBody NewPartner body) {
        caller.requireOperator();
        String id = Names.id("partnerId", body.partnerId());
        return shown(services.run(
                new CreatePartner(id, Names.printable("name", requireNonNullElse(body.name(), id), 200)), key));
    }

    @GetMapping
    @Operation(summary = "List the partners", description = "For the operator.")
    PartnerList listPartners(Caller caller) {
        caller.requireOperator();
        return new PartnerList(
                partners.findAllByOrderById().stream().map(Partner::summary).toList());
    }

    @PostMapping("/{partner}/keys")
    @ResponseStatus(HttpStatus.CREATED)
    @Operation(
            summary = "Create a key",
            description = "For the partner or the operator, as are the other routes for keys.")
    ShownKey createKey(
            Caller caller,
            IdempotencyKey key,
            @PathVariable String partner,
            @RequestBody(required = false) @Nullable NewKey body) {
        String keyId =
                body == null || body.keyId() == null ? Secrets.generate("k", 4) : Names.id("keyId", body.keyId());
        return shown(services.run(new CreateKey(caller.managing(partner), keyId), key));
    }

    @GetMapping("/{partner}/keys")
    @Operation(summary = "List a partner's keys, without their secrets")
    KeyList listKeys(Caller caller, @PathVariable String partner) {
        partners.require(caller.managing(partner));
        return new KeyList(keys.findByPartnerIdOrderByKeyId(partner).stream()
                .map(ApiKey::summary)
                .toList());
    }

    @PostMapping("/{partner}/keys/{keyId}/rotate")
    @Operation(summary = "Give a key a new secret")
    ShownKey rotateKey(
            Caller caller,
            IdempotencyKey key,
            @PathVariable String partner,
            @PathVariable String keyId,
            @RequestBody(required = false) @Nullable Rotation body) {
        Duration overlap = Rotation.overlapOf(body);
        IssuedKey issued =
                services.run(new RotateKey(caller.managing(partner), Names.id("The key's id", keyId), overlap), key);
        keyCheck.forgetAll();
        return shown(issued);
    }

    @DeleteMapping("/{partner}/keys/{keyId}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @Operation(summary = "Revoke a key", description = "It stops working at every instance within 5 s.")
    void revokeKey(Caller caller, IdempotencyKey key, @PathVariable String partner, @PathVariable String keyId) {
        services.run(new RevokeKey(caller.managing(partner), Names.id("The key's id", keyId)), key);
        keyCheck.forgetAll();
    }

    private ShownKey shown(IssuedKey issued) {
        return new ShownKey(issued.partnerId(), issued.keyId(), vault.open(issued.secret()));
    }
}
