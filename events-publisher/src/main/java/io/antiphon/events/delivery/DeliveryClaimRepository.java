package io.antiphon.events.delivery;

import io.antiphon.clock.PlatformClock;
import java.sql.Timestamp;
import java.time.Clock;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/**
 * Selects and leases the deliveries that this instance tries next, so that no receiver and no partner can starve the
 * others.
 */
@Component
class DeliveryClaimRepository {
    /** Longer than an attempt. If an instance dies, another instance takes its deliveries after this time. */
    private static final Duration LEASE = DeliverySender.ATTEMPT_TIMEOUT.multipliedBy(2);

    /**
     * There is one queue for each receiver. The query jumps from queue to queue in the index ("queues") and reads only
     * the first rows of each ("heads"), so a long queue does not slow the others. It then gives each partner a fair
     * number ("shares").
     *
     * <p>A delivery waits for any earlier delivery of the same user and queue that is due or in progress, at any
     * instance.
     */
    private static final String CLAIM = """
    with recursive queues (queue) as (
        select min(queue) from deliveries where state = 'PENDING'
        union all
        select (select min(d.queue) from deliveries d where d.state = 'PENDING' and d.queue > q.queue) from queues q where q.queue is not null),
    heads as (
        select d.pk, d.partner_id, coalesce(busy.tries, 0) + row_number() over (partition by q.queue order by d.due_at, d.pk) as place
        from queues q
        left join unnest(:queues::text[], :queuesTries::int[]) busy (queue, tries) using (queue)
        cross join lateral (
            select * from (
                select pk, partner_id, skill, user_id, due_at, leased_until from deliveries
                where state = 'PENDING' and queue = q.queue and due_at <= :now order by due_at, pk limit 16 * :perReceiver) h
            where (leased_until is null or leased_until < :real)
              and pk = (select min(e.pk) from deliveries e where e.state = 'PENDING' and (e.skill, e.user_id, e.queue) = (h.skill, h.user_id, q.queue) and e.due_at <= :now)
            order by due_at, pk limit greatest(0, :perReceiver - coalesce(busy.tries, 0))) d),
    shares as (
        select pk, coalesce(busy.tries, 0) + row_number() over (partition by partner_id order by place, pk) as share
        from heads left join unnest(:partners::text[], :partnersTries::int[]) busy (partner_id, tries) using (partner_id))
    update deliveries set leased_until = :leasedUntil where pk = any (array(
        select pk from deliveries
        where pk = any (array(select pk from shares where share <= :perPartner order by share limit :limit))
          and state = 'PENDING' and due_at <= :now and (leased_until is null or leased_until < :real)
        for update skip locked))
    returning *""";

    private final JdbcClient jdbc;
    private final DeliveryProperties properties;
    private final PlatformClock clock;
    private final Clock realClock;

    DeliveryClaimRepository(JdbcClient jdbc, DeliveryProperties properties, PlatformClock clock, Clock realClock) {
        this.jdbc = jdbc;
        this.properties = properties;
        this.clock = clock;
        this.realClock = realClock;
    }

    /**
     * Leases as many due deliveries as the limits on concurrency allow.
     *
     * @param running the attempts that this instance has in progress
     * @param pausedQueues the queues whose receivers have asked for a pause
     */
    List<PendingDelivery> claimDue(List<PendingDelivery> running, Set<String> pausedQueues) {
        var queues = new HashMap<String, Integer>();
        var partners = new HashMap<String, Integer>();
        for (PendingDelivery delivery : running) {
            queues.merge(delivery.message().queueName(), 1, Integer::sum);
            partners.merge(delivery.message().skill().partnerId(), 1, Integer::sum);
        }
        pausedQueues.forEach(queue -> queues.put(queue, properties.perReceiver()));
        return jdbc.sql(CLAIM)
                .param("queues", queues.keySet().toArray(String[]::new))
                .param("queuesTries", queues.values().toArray(Integer[]::new))
                .param("partners", partners.keySet().toArray(String[]::new))
                .param("partnersTries", partners.values().toArray(Integer[]::new))
                .param("now", Timestamp.from(clock.now()))
                .param("real", Timestamp.from(realClock.instant()))
                .param("leasedUntil", Timestamp.from(realClock.instant().plus(LEASE)))
                .param("perReceiver", properties.perReceiver())
                .param("perPartner", properties.perPartner())
                .param("limit", properties.inAll() - running.size())
                .query((row, n) -> new PendingDelivery(
                        row.getObject("id", UUID.class),
                        DeliveryRepository.readMessage(row),
                        row.getTimestamp("created_at").toInstant(),
                        row.getTimestamp("give_up_at").toInstant(),
                        row.getInt("failures")))
                .list();
    }
}
