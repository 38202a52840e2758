package io.antiphon.dialog.inspection;

import static java.util.Objects.requireNonNullElse;

import io.antiphon.messages.dialog.AddApiCallToInspection;
import io.antiphon.messages.dialog.TurnInspection.Kind;
import io.antiphon.messages.dialog.TurnInspection.Step;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/**
 * Records the steps of one inspected turn. It is thread-safe, because a Java skill adds steps from its own thread, and
 * a remote skill adds steps through its calls to the platform.
 */
public final class InspectionRecorder implements TurnRecorder {
    private static final int MAX_STEPS = 200;

    private final Clock clock;
    private final Instant start;
    private final PayloadRedactor redactor = new PayloadRedactor();
    private final List<Step> steps = new ArrayList<>();

    public InspectionRecorder(Clock clock) {
        this.clock = clock;
        this.start = clock.instant();
    }

    @Override
    public <T, E extends Exception> T record(
            Kind kind,
            String title,
            @Nullable Object request,
            Action<T, E> work,
            Function<T, @Nullable Object> toResponse)
            throws E {
        JsonNode redactedRequest = redactor.redact(request);
        Instant began = clock.instant();
        try {
            T result = work.run();
            Duration took = since(began);
            add(new Step(
                    kind,
                    title,
                    redactedRequest,
                    redactor.redact(toResponse.apply(result)),
                    null,
                    offset(began),
                    millis(took)));
            return result;
        } catch (Exception e) {
            String error = requireNonNullElse(e.getMessage(), e.toString());
            add(new Step(kind, title, redactedRequest, null, error, offset(began), millis(since(began))));
            throw e;
        }
    }

    @Override
    public void recordRemoteCall(AddApiCallToInspection call) {
        add(new Step(
                Kind.SERVICE,
                call.title(),
                redactor.redactText(call.request()),
                redactor.redactText(call.response()),
                call.status() < 400 ? null : "HTTP status " + call.status(),
                offset(clock.instant().minus(call.took())),
                millis(call.took())));
    }

    public synchronized List<Step> steps() {
        return steps.stream()
                .sorted(Comparator.comparingDouble(Step::startMillis))
                .toList();
    }

    public double millisSoFar() {
        return offset(clock.instant());
    }

    /**
     * The skill's own step is added after all the calls that the skill has made, so it is kept even above the limit.
     */
    private synchronized void add(Step step) {
        if (steps.size() < MAX_STEPS || step.kind() == Kind.SKILL) {
            steps.add(step);
        }
    }

    private Duration since(Instant time) {
        return Duration.between(time, clock.instant());
    }

    private double offset(Instant time) {
        return millis(Duration.between(start, time));
    }

    private static double millis(Duration time) {
        return Math.max(0, Math.round(time.toNanos() / 1e4)) / 100.0;
    }
}
