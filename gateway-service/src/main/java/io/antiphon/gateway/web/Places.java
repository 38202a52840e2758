package io.antiphon.gateway.web;

import io.antiphon.messages.Refusal;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import jakarta.servlet.http.HttpServletRequest;
import java.util.HashMap;
import java.util.Map;
import org.springframework.stereotype.Component;

/**
 * Bounds the requests that this instance works on, and with them its memory and its callers' wait. A partner may hold only as
 * many places as are still free, so one that floods us gets half of them, two get a third each, and another always finds one.
 */
@Component
public class Places {
    private static final String HELD = Places.class.getName();
    private static final String NOBODY = "";

    private final int most;
    private final Map<String, Integer> byPartner = new HashMap<>();
    private int taken;

    Places(Limits limits, MeterRegistry meters) {
        this.most = limits.maxConcurrent();
        Gauge.builder("antiphon.gateway.busy", () -> (double) taken() / most)
                .description("The share of places that requests hold")
                .register(meters);
    }

    synchronized void enter(HttpServletRequest request) {
        if (taken >= most) {
            throw Refusal.notRun(
                    "The gateway is working on %d requests (antiphon.limits.max-concurrent).".formatted(most));
        }
        taken++;
        request.setAttribute(HELD, NOBODY);
    }

    /** Counts the request's place as the partner's, once it is known whose it is. */
    public synchronized void claim(HttpServletRequest request, String partnerId) {
        if (NOBODY.equals(request.getAttribute(HELD))) {
            int held = byPartner.getOrDefault(partnerId, 0);
            if (held > most - taken) {
                throw new Refusal(
                        429,
                        "RATE_EXCEEDED",
                        "You have %d requests running, which is your share of this gateway (antiphon.limits.max-concurrent)."
                                .formatted(held));
            }
            byPartner.put(partnerId, held + 1);
            request.setAttribute(HELD, partnerId);
        }
    }

    /** A stream leaves early, as it has limits of its own. */
    public synchronized void leave(HttpServletRequest request) {
        if (request.getAttribute(HELD) instanceof String partnerId) {
            request.removeAttribute(HELD);
            byPartner.computeIfPresent(partnerId, (id, held) -> held == 1 ? null : held - 1);
            taken--;
        }
    }

    private synchronized int taken() {
        return taken;
    }
}
