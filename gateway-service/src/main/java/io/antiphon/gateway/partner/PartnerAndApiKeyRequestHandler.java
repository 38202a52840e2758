package io.antiphon.gateway.partner;

import io.antiphon.messages.Done;
import io.antiphon.messages.EncryptedText;
import io.antiphon.messages.Message;
import io.antiphon.messages.PartnerCommand;
import io.antiphon.messages.ServiceException;
import io.antiphon.messages.SkillRef;
import io.antiphon.messaging.AdvisoryLocks;
import io.antiphon.messaging.Handles;
import io.antiphon.messaging.UnitOfWork;
import io.antiphon.secrets.Encryptor;
import io.antiphon.secrets.Secrets;
import java.time.Clock;
import java.time.Duration;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Handles the commands that create partners and create, rotate and revoke their API keys. */
@Component
class PartnerAndApiKeyRequestHandler {

    private static final String FIRST_KEY = "first";
    private static final int MAX_KEYS = 100;

    private final PartnerRepository partners;
    private final ApiKeyRepository keys;
    private final JdbcClient jdbc;
    private final Encryptor encryptor;
    private final Clock clock;

    @Message(owner = "gateway", name = "CreatePartner")
    record CreatePartner(String partnerId, String name) implements PartnerCommand<IssuedKey> {}

    @Message(owner = "gateway", name = "CreateKey")
    record CreateKey(String partnerId, String keyId) implements PartnerCommand<IssuedKey> {}

    @Message(owner = "gateway", name = "RotateKey")
    record RotateKey(String partnerId, String keyId, Duration overlap) implements PartnerCommand<IssuedKey> {}

    @Message(owner = "gateway", name = "RevokeKey")
    record RevokeKey(String partnerId, String keyId) implements PartnerCommand<Done> {}

    record IssuedKey(String partnerId, String keyId, EncryptedText secret) {}

    PartnerAndApiKeyRequestHandler(
            PartnerRepository partners, ApiKeyRepository keys, JdbcClient jdbc, Encryptor encryptor, Clock clock) {
        this.partners = partners;
        this.keys = keys;
        this.jdbc = jdbc;
        this.encryptor = encryptor;
        this.clock = clock;
    }

    @Handles
    IssuedKey createPartner(CreatePartner request, UnitOfWork work) {
        return work.inTransaction(() -> {
            String variable = SkillRef.toEnvironmentName(request.partnerId());
            AdvisoryLocks.exclusive(jdbc, "partners", variable);
            for (Partner partner : partners.findAllByOrderById()) {
                String other = partner.summary().partnerId();
                if (SkillRef.toEnvironmentName(other).equals(variable)) {
                    throw new ServiceException(
                            409,
                            "PARTNER_EXISTS",
                            "There is already a partner '%s'. Ids must differ in more than case and punctuation."
                                    .formatted(other));
                }
            }
            partners.save(new Partner(request.partnerId(), request.name(), clock.instant()));
            return addKey(request.partnerId(), FIRST_KEY);
        });
    }

    @Handles
    IssuedKey createKey(CreateKey request, UnitOfWork work) {
        return work.inTransaction(() -> {
            partners.require(request.partnerId());
            if (keys.findByPartnerIdAndKeyId(request.partnerId(), request.keyId())
                    .isPresent()) {
                throw new ServiceException(
                        409,
                        "KEY_EXISTS",
                        "There is already a key '%s'. Rotate it, or choose another id.".formatted(request.keyId()));
            }
            if (keys.findByPartnerIdOrderByKeyId(request.partnerId()).size() >= MAX_KEYS) {
                throw new ServiceException(
                        409, "TOO_MANY_KEYS", "A partner may have %d keys. Revoke one first.".formatted(MAX_KEYS));
            }
            return addKey(request.partnerId(), request.keyId());
        });
    }

    @Handles
    IssuedKey rotateKey(RotateKey request, UnitOfWork work) {
        return work.inTransaction(() -> {
            String secret = newSecret();
            keys.require(request.partnerId(), request.keyId()).rotate(secret, request.overlap(), clock.instant());
            return new IssuedKey(request.partnerId(), request.keyId(), encryptor.encrypt(secret));
        });
    }

    @Handles
    Done revokeKey(RevokeKey request, UnitOfWork work) {
        return work.inTransaction(() -> {
            keys.delete(keys.require(request.partnerId(), request.keyId()));
            return Done.DONE;
        });
    }

    private IssuedKey addKey(String partnerId, String keyId) {
        String secret = newSecret();
        keys.save(new ApiKey(partnerId, keyId, secret, clock.instant()));
        return new IssuedKey(partnerId, keyId, encryptor.encrypt(secret));
    }

    private static String newSecret() {
        return Secrets.generate("key_", 32);
    }
}
