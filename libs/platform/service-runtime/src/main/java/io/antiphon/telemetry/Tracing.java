package io.antiphon.telemetry;

import io.opentelemetry.api.common.AttributeKey;
import io.opentelemetry.api.common.Attributes;
import io.opentelemetry.api.trace.Span;
import io.opentelemetry.api.trace.SpanContext;
import io.opentelemetry.api.trace.SpanKind;
import io.opentelemetry.api.trace.StatusCode;
import io.opentelemetry.api.trace.TraceFlags;
import io.opentelemetry.api.trace.TraceState;
import io.opentelemetry.context.Context;
import io.opentelemetry.context.Scope;
import io.opentelemetry.exporter.otlp.http.trace.OtlpHttpSpanExporter;
import io.opentelemetry.sdk.resources.Resource;
import io.opentelemetry.sdk.trace.SdkTracerProvider;
import io.opentelemetry.sdk.trace.export.BatchSpanProcessor;
import io.opentelemetry.sdk.trace.samplers.Sampler;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.slf4j.MDC;

/** Follows a request from service to service. A trace starts at the gateway alone, so no caller can choose to be traced. */
public final class Tracing implements AutoCloseable {

    private static final String IN_LOGS = "traceId";
    private static final ActiveSpan UNTRACED = new ActiveSpan(Span.getInvalid(), Scope.noop(), false);

    private final @Nullable SdkTracerProvider provider;

    /** A span, which is the current one on its thread until it is closed. */
    public static final class ActiveSpan implements AutoCloseable {
        private final Span span;
        private final Scope scope;
        private final boolean ownsLogs;

        private ActiveSpan(Span span, Scope scope, boolean ownsLogs) {
            this.span = span;
            this.scope = scope;
            this.ownsLogs = ownsLogs;
        }

        /** Takes a code, and never a message, which may quote a user. */
        public void failed(String code) {
            span.setStatus(StatusCode.ERROR, code);
        }

        @Override
        public void close() {
            if (ownsLogs) {
                MDC.remove(IN_LOGS);
            }
            scope.close();
            span.end();
        }
    }

    Tracing(TelemetryProperties.Traces settings, String service) {
        this.provider = settings.endpoint().isBlank()
                ? null
                : SdkTracerProvider.builder()
                        .setResource(Resource.create(Attributes.of(AttributeKey.stringKey("service.name"), service)))
                        .setSampler(Sampler.parentBased(Sampler.traceIdRatioBased(settings.share())))
                        .addSpanProcessor(BatchSpanProcessor.builder(OtlpHttpSpanExporter.builder()
                                        .setEndpoint(settings.endpoint())
                                        .build())
                                .setScheduleDelay(Duration.ofSeconds(1))
                                .build())
                        .build();
    }

    public ActiveSpan begin(String name) {
        return step(name, SpanKind.SERVER, Context.root());
    }

    /** Within this thread's trace, if it has one. */
    public ActiveSpan call(String name) {
        return Span.current().isRecording() ? step(name, SpanKind.CLIENT, Context.current()) : UNTRACED;
    }

    /** Goes on with what another service has got from {@link #currentTraceParent}. */
    public ActiveSpan resume(String name, @Nullable String position) {
        List<String> parts = position == null ? List.of() : List.of(position.split("-", -1));
        return parts.size() != 4
                ? UNTRACED
                : step(
                        name,
                        SpanKind.SERVER,
                        Context.root()
                                .with(Span.wrap(SpanContext.createFromRemoteParent(
                                        parts.get(1),
                                        parts.get(2),
                                        TraceFlags.getSampled(),
                                        TraceState.getDefault()))));
    }

    /** W3C's {@code traceparent}, or null if this thread is not being traced. */
    public static @Nullable String currentTraceParent() {
        Span span = Span.current();
        return span.isRecording()
                ? "00-%s-%s-01"
                        .formatted(
                                span.getSpanContext().getTraceId(),
                                span.getSpanContext().getSpanId())
                : null;
    }

    /** The work, to be done on another thread within this one's trace. */
    public static <T> Callable<T> withCurrentTrace(Callable<T> work) {
        return Context.current().wrap(work);
    }

    @Override
    public void close() {
        if (provider != null) {
            provider.close();
        }
    }

    @SuppressWarnings("MustBeClosedChecker") // The step closes it.
    private ActiveSpan step(String name, SpanKind kind, Context parent) {
        if (provider == null) {
            return UNTRACED;
        }
        Span span = provider.get("antiphon")
                .spanBuilder(name)
                .setSpanKind(kind)
                .setParent(parent)
                .startSpan();
        if (!span.isRecording()) {
            return UNTRACED;
        }
        MDC.put(IN_LOGS, span.getSpanContext().getTraceId());
        return new ActiveSpan(span, span.makeCurrent(), kind == SpanKind.SERVER);
    }
}
