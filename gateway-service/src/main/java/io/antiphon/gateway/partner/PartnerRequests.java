package io.antiphon.gateway.partner;

import io.antiphon.messages.PartnerCommand;
import io.antiphon.messages.SkillRef;
import io.antiphon.messages.Done;
import io.antiphon.messaging.Handles;
import io.antiphon.messaging.Locks;
import io.antiphon.messages.Message;
import io.antiphon.messages.Refusal;
import io.antiphon.messaging.Work;
import io.antiphon.messages.Sealed;
import io.antiphon.secrets.Secrets;
import io.antiphon.secrets.Vault;
import java.time.Clock;
import java.time.Duration;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

@Component
class PartnerRequests {

    private static final String FIRST_KEY = "first";
    private static final int MAX_KEYS = 100;

    private final Partners partners;
    private final ApiKeys keys;
    private final JdbcClient jdbc;
    private final Vault vault;
    private final Clock clock;

    @Message(owner = "gateway", name = "CreatePartner")
    record CreatePartner(String partnerId, String name) implements PartnerCommand<IssuedKey> {}

    @Message(owner = "gateway", name = "CreateKey")
    record CreateKey(String partnerId, String keyId) implements PartnerCommand<IssuedKey> {}

    @Message(owner = "gateway", name = "RotateKey")
    record RotateKey(String partnerId, String keyId, Duration overlap) implements PartnerCommand<IssuedKey> {}

    @Message(owner = "gateway", name = "RevokeKey")
    record RevokeKey(String partnerId, String keyId) implements PartnerCommand<Done> {}

    record IssuedKey(String partnerId, String keyId, Sealed secret) {}

    PartnerRequests(Partners partners, ApiKeys keys, JdbcClient jdbc, Vault vault, Clock clock) {
        this.partners = partners;
        this.keys = keys;
        this.jdbc = jdbc;
        this.vault = vault;
        this.clock = clock;
    }

    @Handles
    IssuedKey createPartner(CreatePartner request, Work work) {
        return work.inTransaction(() -> {
            String variable = SkillRef.inVariables(request.partnerId());
            Locks.exclusive(jdbc, "partners", variable);
            for (Partner partner : partners.findAllByOrderById()) {
                String other = partner.summary().partnerId();
                if (SkillRef.inVariables(other).equals(variable)) {
                    throw new Refusal(
                            409,
                            "PARTNER_EXISTS",
                            "There is already a partner '%s'. Ids must differ in more than case and punctuation."
                                    .formatted(other));
                }
            }
            partners.save(new Partner(request.partnerId(), request.name(), clock.instant()));
            return add(request.partnerId(), FIRST_KEY);
        });
    }

    @Handles
    IssuedKey createKey(CreateKey request, Work work) {
        return work.inTransaction(() -> {
            partners.require(request.partnerId());
            if (keys.findByPartnerIdAndKeyId(request.partnerId(), request.keyId())
                    .isPresent()) {
                throw new Refusal(
                        409,
                        "KEY_EXISTS",
                        "There is already a key '%s'. Rotate it, or choose another id.".formatted(request.keyId()));
            }
            if (keys.findByPartnerIdOrderByKeyId(request.partnerId()).size() >= MAX_KEYS) {
                throw new Refusal(
                        409, "TOO_MANY_KEYS", "A partner may have %d keys. Revoke one first.".formatted(MAX_KEYS));
            }
            return add(request.partnerId(), request.keyId());
        });
    }

    @Handles
    IssuedKey rotate(RotateKey request, Work work) {
        return work.inTransaction(() -> {
            String secret = newSecret();
            keys.require(request.partnerId(), request.keyId()).rotate(secret, request.overlap(), clock.instant());
            return new IssuedKey(request.partnerId(), request.keyId(), vault.seal(secret));
        });
    }

    @Handles
    Done revoke(RevokeKey request, Work work) {
        return work.inTransaction(() -> {
            keys.delete(keys.require(request.partnerId(), request.keyId()));
            return Done.DONE;
        });
    }

    private IssuedKey add(String partnerId, String keyId) {
        String secret = newSecret();
        keys.save(new ApiKey(partnerId, keyId, secret, clock.instant()));
        return new IssuedKey(partnerId, keyId, vault.seal(secret));
    }

    private static String newSecret() {
        return Secrets.generate("key_", 32);
    }
}
