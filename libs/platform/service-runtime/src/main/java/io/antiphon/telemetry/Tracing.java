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

/**
 * Creates the OpenTelemetry spans that follow a request across services. Only the gateway starts a trace, so an outside
 * caller cannot force its requests to be traced.
 */
public final class Tracing implements AutoCloseable {

    private static final String MDC_KEY = "traceId";
    private static final ActiveSpan UNTRACED = new ActiveSpan(Span.getInvalid(), Scope.noop(), false);

    private final @Nullable SdkTracerProvider provider;

    /** A span, which is the current one on its thread until it is closed. */
    public static final class ActiveSpan implements AutoCloseable {
        private final Span span;
        private final Scope scope;
        private final boolean clearsMdc;

        private ActiveSpan(Span span, Scope scope, boolean clearsMdc) {
            this.span = span;
            this.scope = scope;
            this.clearsMdc = clearsMdc;
        }

        /** Marks the span as failed. Pass an error code and never a message, because a message may quote a user. */
        public void failed(String code) {
            span.setStatus(StatusCode.ERROR, code);
        }

        @Override
        public void close() {
            if (clearsMdc) {
                MDC.remove(MDC_KEY);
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

    /** Starts a new trace, if the request is sampled. */
    public ActiveSpan begin(String name) {
        return startSpan(name, SpanKind.SERVER, Context.root());
    }

    /** Starts a span for an outgoing call, if this thread is being traced. */
    public ActiveSpan call(String name) {
        return Span.current().isRecording() ? startSpan(name, SpanKind.CLIENT, Context.current()) : UNTRACED;
    }

    /** Continues a trace from the value that {@link #currentTraceParent} returned in another service. */
    public ActiveSpan resume(String name, @Nullable String traceParent) {
        List<String> parts = traceParent == null ? List.of() : List.of(traceParent.split("-", -1));
        if (parts.size() != 4) {
            return UNTRACED;
        }
        String traceId = parts.get(1);
        String spanId = parts.get(2);
        SpanContext parent =
                SpanContext.createFromRemoteParent(traceId, spanId, TraceFlags.getSampled(), TraceState.getDefault());
        return startSpan(name, SpanKind.SERVER, Context.root().with(Span.wrap(parent)));
    }

    /** Returns the W3C {@code traceparent} value, or null if this thread is not being traced. */
    public static @Nullable String currentTraceParent() {
        Span span = Span.current();
        return span.isRecording()
                ? "00-%s-%s-01"
                        .formatted(
                                span.getSpanContext().getTraceId(),
                                span.getSpanContext().getSpanId())
                : null;
    }

    /** Wraps the work so that it stays in this thread's trace when it runs on another thread. */
    public static <T> Callable<T> withCurrentTrace(Callable<T> work) {
        return Context.current().wrap(work);
    }

    @Override
    public void close() {
        if (provider != null) {
            provider.close();
        }
    }

    @SuppressWarnings("MustBeClosedChecker") // ActiveSpan closes the scope.
    private ActiveSpan startSpan(String name, SpanKind kind, Context parent) {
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
        MDC.put(MDC_KEY, span.getSpanContext().getTraceId());
        return new ActiveSpan(span, span.makeCurrent(), kind == SpanKind.SERVER);
    }
}
