package io.antiphon.events.webhook;

import jakarta.persistence.LockModeType;
import java.util.List;
import java.util.Optional;
import org.springframework.data.jpa.repository.Lock;
import org.springframework.data.jpa.repository.Modifying;
import org.springframework.data.jpa.repository.Query;
import org.springframework.data.repository.Repository;
import org.springframework.transaction.annotation.Transactional;

/** Stores partners' webhooks. */
interface WebhookRepository extends Repository<WebhookSubscription, WebhookSubscription.Key> {

    Optional<WebhookSubscription> findByPartnerIdAndWebhookId(String partnerId, String webhookId);

    /** Locks the row, because {@link #disable} and the re-encryption of secrets also change it. */
    @Lock(LockModeType.PESSIMISTIC_WRITE)
    Optional<WebhookSubscription> findForUpdateByPartnerIdAndWebhookId(String partnerId, String webhookId);

    List<WebhookSubscription> findByPartnerIdOrderByWebhookId(String partnerId);

    long countByPartnerId(String partnerId);

    /** Does nothing if the partner has changed the URL in the meantime. */
    @Transactional
    @Modifying
    @Query("""
            update WebhookSubscription w set w.disabled = true
            where w.partnerId = :partnerId and w.webhookId = :webhookId and w.url = :url""")
    void disable(String partnerId, String webhookId, String url);

    void save(WebhookSubscription webhook);

    void delete(WebhookSubscription webhook);
}
