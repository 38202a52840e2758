package io.antiphon.gateway.web;

import io.antiphon.messages.ServiceException;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import jakarta.servlet.http.HttpServletRequest;
import java.util.HashMap;
import java.util.Map;
import org.springframework.stereotype.Component;

/**
 * Limits the requests that this instance processes at the same time, which also limits its memory use and its callers'
 * waiting time.
 *
 * <p>A partner may have only as many requests running as there are free slots. One partner that floods the gateway
 * therefore gets half of the slots, two such partners get a third each, and other partners always find a free slot.
 */
@Component
public class ConcurrencyLimiter {
    private static final String OWNER_ATTRIBUTE = ConcurrencyLimiter.class.getName();
    private static final String UNKNOWN_PARTNER = "";

    private final int maxConcurrent;
    private final Map<String, Integer> byPartner = new HashMap<>();
    private int inFlight;

    ConcurrencyLimiter(RequestLimitProperties limits, MeterRegistry meters) {
        this.maxConcurrent = limits.maxConcurrent();
        Gauge.builder("antiphon.gateway.busy", () -> (double) inFlight() / maxConcurrent)
                .description("The share of the concurrency limit that is in use")
                .register(meters);
    }

    synchronized void acquire(HttpServletRequest request) {
        if (inFlight >= maxConcurrent) {
            throw ServiceException.notRun(
                    "The gateway is working on %d requests (antiphon.limits.max-concurrent).".formatted(maxConcurrent));
        }
        inFlight++;
        request.setAttribute(OWNER_ATTRIBUTE, UNKNOWN_PARTNER);
    }

    /** Counts the request against its partner's share, once the partner is known. */
    public synchronized void assignToPartner(HttpServletRequest request, String partnerId) {
        if (UNKNOWN_PARTNER.equals(request.getAttribute(OWNER_ATTRIBUTE))) {
            int running = byPartner.getOrDefault(partnerId, 0);
            if (running > maxConcurrent - inFlight) {
                throw new ServiceException(
                        429,
                        "RATE_EXCEEDED",
                        "You have %d requests running, which is your share of this gateway (antiphon.limits.max-concurrent)."
                                .formatted(running));
            }
            byPartner.put(partnerId, running + 1);
            request.setAttribute(OWNER_ATTRIBUTE, partnerId);
        }
    }

    /** Frees the request's slot. A stream frees its slot early, because streams have separate limits. */
    public synchronized void release(HttpServletRequest request) {
        if (request.getAttribute(OWNER_ATTRIBUTE) instanceof String partnerId) {
            request.removeAttribute(OWNER_ATTRIBUTE);
            byPartner.computeIfPresent(partnerId, (id, running) -> running == 1 ? null : running - 1);
            inFlight--;
        }
    }

    private synchronized int inFlight() {
        return inFlight;
    }
}
