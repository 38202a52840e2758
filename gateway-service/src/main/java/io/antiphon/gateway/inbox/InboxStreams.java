package io.antiphon.gateway.inbox;

import io.antiphon.gateway.partner.KeyCheck;
import io.antiphon.gateway.web.EventStream;
import io.antiphon.gateway.web.Limits;
import io.antiphon.gateway.web.Paging;
import io.antiphon.gateway.web.Places;
import io.antiphon.gateway.web.Services;
import io.antiphon.messages.UserRef;
import io.antiphon.messages.events.InboxItem;
import io.antiphon.messages.events.ReadInbox;
import io.antiphon.messages.Refusal;
import io.antiphon.messaging.Signals;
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

/** Serves inboxes as server-sent events. An event's id is its item's position, so any instance can go on from it. */
@Component
class InboxStreams {

    /** Keeps proxies from closing the stream, shows when its reader has gone, and makes up for a lost signal. */
    private static final Duration HEARTBEAT = Duration.ofSeconds(15);

    private final Services services;
    private final Signals signals;
    private final KeyCheck keys;
    private final Limits limits;
    private final Places requests;
    private final Semaphore places;
    private final Map<String, Semaphore> partnersPlaces = new ConcurrentHashMap<>();

    /** A multicast wakes every stream at once, and their reads must not crowd turns out. */
    private final Semaphore reads = new Semaphore(32, true);

    private final Set<Signals.Watch> open = ConcurrentHashMap.newKeySet();
    private volatile boolean stopping;

    InboxStreams(Services services, Signals signals, KeyCheck keys, Limits limits, Places requests) {
        this.requests = requests;
        this.services = services;
        this.signals = signals;
        this.keys = keys;
        this.limits = limits;
        this.places = new Semaphore(limits.maxStreams());
    }

    /** Returns when the reader has gone, its key is revoked, or the inbox cannot be read. The reader then connects again. */
    void follow(UserRef user, HttpServletRequest request, HttpServletResponse response) throws InterruptedException {
        Long position = Paging.position("Last-Event-ID", request.getHeader("Last-Event-ID"));
        Semaphore share = partnersPlaces.computeIfAbsent(
                user.skill().partnerId(), any -> new Semaphore(limits.maxPartnerStreams()));
        if (!share.tryAcquire()) {
            throw Refusal.notRun("You have %d open streams at this gateway (antiphon.limits.max-partner-streams)."
                    .formatted(limits.maxPartnerStreams()));
        }
        if (!places.tryAcquire()) {
            share.release();
            throw Refusal.notRun(
                    "This gateway has %d open streams (antiphon.limits.max-streams).".formatted(limits.maxStreams()));
        }
        requests.leave(request);
        var stream = new EventStream(response);
        Signals.Watch watch = null;
        try {
            watch = signals.watch(user.subject());
            open.add(watch);
            while (!stopping) {
                keys.identify(request.getHeader(KeyCheck.HEADER));
                ReadInbox.Page page = read(user, position);
                for (InboxItem item : page.items()) {
                    position = item.position();
                    stream.send("id: " + position, ItemView.of(item));
                }
                if (page.items().isEmpty()) {
                    stream.keepAlive();
                }
                if (!page.hasMore()) {
                    watch.await(HEARTBEAT);
                }
            }
        } catch (IOException readerLeft) {
            // Nothing is lost: it asks for the rest by Last-Event-ID.
        } catch (Refusal refusal) {
            if (!response.isCommitted()) {
                throw refusal;
            }
        } finally {
            if (watch != null) {
                open.remove(watch);
                watch.close();
            }
            places.release();
            share.release();
        }
    }

    /** Or a graceful shutdown would wait for streams that never end. */
    @EventListener(ContextClosedEvent.class)
    void endAll() {
        stopping = true;
        open.forEach(Signals.Watch::close);
    }

    private ReadInbox.Page read(UserRef user, @Nullable Long position) throws InterruptedException {
        reads.acquire();
        try {
            return services.ask(new ReadInbox(user, position, false, false, Paging.LARGEST));
        } finally {
            reads.release();
        }
    }
}
