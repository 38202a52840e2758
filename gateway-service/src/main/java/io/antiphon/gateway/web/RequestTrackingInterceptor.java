package io.antiphon.gateway.web;

import io.antiphon.messages.ServiceException;
import io.antiphon.telemetry.Tracing;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.HandlerMapping;
import org.springframework.web.servlet.config.annotation.InterceptorRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

/**
 * Applies the concurrency limit to each API request, traces the request, and counts its response. Health checks and the
 * console's static files are not affected.
 */
@Component
class RequestTrackingInterceptor implements WebMvcConfigurer, HandlerInterceptor {
    private static final String TRACE_ATTRIBUTE = RequestTrackingInterceptor.class.getName();

    private final ConcurrencyLimiter concurrencyLimiter;
    private final Tracing tracing;
    private final MeterRegistry meters;
    private final Map<RouteAndStatus, Counter> responseCounters = new ConcurrentHashMap<>();

    /** The route is the path pattern, so it contains no user id. */
    private record RouteAndStatus(String route, int status) {}

    RequestTrackingInterceptor(ConcurrencyLimiter concurrencyLimiter, Tracing tracing, MeterRegistry meters) {
        this.concurrencyLimiter = concurrencyLimiter;
        this.tracing = tracing;
        this.meters = meters;
    }

    @Override
    public void addInterceptors(InterceptorRegistry registry) {
        registry.addInterceptor(this);
    }

    @Override
    public boolean preHandle(HttpServletRequest request, HttpServletResponse response, Object handler) {
        if (handler instanceof HandlerMethod) {
            try {
                concurrencyLimiter.acquire(request);
            } catch (ServiceException full) {
                count(request, full.status());
                throw full;
            }
            request.setAttribute(TRACE_ATTRIBUTE, tracing.begin(route(request)));
        }
        return true;
    }

    @Override
    public void afterCompletion(
            HttpServletRequest request, HttpServletResponse response, Object handler, @Nullable Exception failure) {
        if (request.getAttribute(TRACE_ATTRIBUTE) instanceof Tracing.ActiveSpan activeSpan) {
            request.removeAttribute(TRACE_ATTRIBUTE);
            concurrencyLimiter.release(request);
            count(request, response.getStatus());
            if (response.getStatus() >= 500) {
                activeSpan.failed(String.valueOf(response.getStatus()));
            }
            activeSpan.close();
        }
    }

    private void count(HttpServletRequest request, int status) {
        responseCounters
                .computeIfAbsent(
                        new RouteAndStatus(route(request), status),
                        key -> meters.counter(
                                "antiphon.http.answers", "route", key.route(), "status", String.valueOf(status)))
                .increment();
    }

    private static String route(HttpServletRequest request) {
        return String.valueOf(request.getAttribute(HandlerMapping.BEST_MATCHING_PATTERN_ATTRIBUTE));
    }
}
