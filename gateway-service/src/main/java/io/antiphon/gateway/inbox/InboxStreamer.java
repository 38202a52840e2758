package io.antiphon.gateway.inbox;

import io.antiphon.gateway.partner.ApiKeyAuthenticator;
import io.antiphon.gateway.web.ConcurrencyLimiter;
import io.antiphon.gateway.web.KafkaServiceClient;
import io.antiphon.gateway.web.PagingParameters;
import io.antiphon.gateway.web.RequestLimitProperties;
import io.antiphon.gateway.web.ServerSentEventWriter;
import io.antiphon.messages.ServiceException;
import io.antiphon.messages.UserRef;
import io.antiphon.messages.events.InboxItem;
import io.antiphon.messages.events.ReadInbox;
import io.antiphon.messaging.ChangeSignals;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.time.Duration;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import org.jspecify.annotations.Nullable;
import org.springframework.context.event.ContextClosedEvent;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Component;

/**
 * Streams inboxes as server-sent events. An event's id is the item's position, so a client can resume at any gateway
 * instance.
 */
@Component
class InboxStreamer {

    /**
     * The heartbeat stops proxies from closing the stream, detects a client that has left, and recovers from a lost
     * signal.
     */
    private static final Duration HEARTBEAT = Duration.ofSeconds(15);

    private final KafkaServiceClient services;
    private final ChangeSignals changeSignals;
    private final ApiKeyAuthenticator keys;
    private final RequestLimitProperties limits;
    private final ConcurrencyLimiter concurrencyLimiter;
    private final Semaphore streamPermits;
    private final Map<String, Semaphore> partnerStreamPermits = new ConcurrentHashMap<>();

    /** A multicast wakes every stream at once. This limit stops their reads from delaying turns. */
    private final Semaphore readPermits = new Semaphore(32, true);

    private final Set<ChangeSignals.Watch> openStreams = ConcurrentHashMap.newKeySet();
    private volatile boolean stopping;

    InboxStreamer(
            KafkaServiceClient services,
            ChangeSignals changeSignals,
            ApiKeyAuthenticator keys,
            RequestLimitProperties limits,
            ConcurrencyLimiter requests) {
        this.concurrencyLimiter = requests;
        this.services = services;
        this.changeSignals = changeSignals;
        this.keys = keys;
        this.limits = limits;
        this.streamPermits = new Semaphore(limits.maxStreams());
    }

    /**
     * Returns when the client has left, its key is revoked, or the inbox cannot be read. The client then reconnects.
     */
    void stream(UserRef user, HttpServletRequest request, HttpServletResponse response) throws InterruptedException {
        Long position = PagingParameters.parsePosition("Last-Event-ID", request.getHeader("Last-Event-ID"));
        Semaphore share = partnerStreamPermits.computeIfAbsent(
                user.skill().partnerId(), any -> new Semaphore(limits.maxPartnerStreams()));
        if (!share.tryAcquire()) {
            throw ServiceException.notRun(
                    "You have %d open streams at this gateway (antiphon.limits.max-partner-streams)."
                            .formatted(limits.maxPartnerStreams()));
        }
        if (!streamPermits.tryAcquire()) {
            share.release();
            throw ServiceException.notRun(
                    "This gateway has %d open streams (antiphon.limits.max-streams).".formatted(limits.maxStreams()));
        }
        concurrencyLimiter.release(request);
        var stream = new ServerSentEventWriter(response);
        ChangeSignals.Watch watch = null;
        try {
            watch = changeSignals.watch(user.subject());
            openStreams.add(watch);
            while (!stopping) {
                keys.authenticate(request.getHeader(ApiKeyAuthenticator.HEADER));
                ReadInbox.Page page = read(user, position);
                for (InboxItem item : page.items()) {
                    position = item.position();
                    stream.send("id: " + position, InboxItemResponse.of(item));
                }
                if (page.items().isEmpty()) {
                    stream.keepAlive();
                }
                if (!page.hasMore()) {
                    watch.await(HEARTBEAT);
                }
            }
        } catch (IOException clientLeft) {
            // Nothing is lost, because the client resumes with Last-Event-ID.
        } catch (ServiceException error) {
            if (!response.isCommitted()) {
                throw error;
            }
        } finally {
            if (watch != null) {
                openStreams.remove(watch);
                watch.close();
            }
            streamPermits.release();
            share.release();
        }
    }

    /** Without this, a graceful shutdown would wait for streams that never end. */
    @EventListener(ContextClosedEvent.class)
    void closeAll() {
        stopping = true;
        openStreams.forEach(ChangeSignals.Watch::close);
    }

    private ReadInbox.Page read(UserRef user, @Nullable Long position) throws InterruptedException {
        readPermits.acquire();
        try {
            return services.query(new ReadInbox(user, position, false, false, PagingParameters.MAX_PAGE_SIZE));
        } finally {
            readPermits.release();
        }
    }
}
