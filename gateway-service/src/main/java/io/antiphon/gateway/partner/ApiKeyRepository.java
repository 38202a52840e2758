package io.antiphon.gateway.partner;

import io.antiphon.messages.ServiceException;
import java.util.List;
import java.util.Optional;
import org.springframework.data.repository.Repository;

/** Stores the partners' API keys. */
interface ApiKeyRepository extends Repository<ApiKey, Long> {

    Optional<ApiKey> findByHashOrPreviousHash(String hash, String previousHash);

    Optional<ApiKey> findByPartnerIdAndKeyId(String partnerId, String keyId);

    List<ApiKey> findByPartnerIdOrderByKeyId(String partnerId);

    void save(ApiKey key);

    void delete(ApiKey key);

    default ApiKey require(String partnerId, String keyId) {
        return findByPartnerIdAndKeyId(partnerId, keyId)
                .orElseThrow(() -> new ServiceException(
                        404, "UNKNOWN_KEY", "Partner '%s' has no key '%s'.".formatted(partnerId, keyId)));
    }
}
