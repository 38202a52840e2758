package io.antiphon.lambda;

import io.antiphon.lambda.redirect.PlatformAccess;
import io.antiphon.lambda.redirect.Redirects;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** Runs the handler for one request on a thread of its own, and waits no longer than the timeout. */
record Invoker(Handler handler, ClassLoader loader, Failures failures, Duration timeout) {

    byte[] invoke(byte[] request, PlatformAccess access) throws Refusal {
        var call = new FutureTask<>(
                () -> Redirects.during(access, () -> handler.handle(request, new LambdaContext(timeout))));
        Thread thread = Thread.ofPlatform().name("request").daemon().unstarted(call);
        thread.setContextClassLoader(loader);
        thread.start();
        try {
            return call.get(timeout.toMillis(), TimeUnit.MILLISECONDS);
        } catch (ExecutionException e) {
            throw failure(failures.describe(e), e.getCause() == null ? e : e.getCause());
        } catch (TimeoutException e) {
            e.setStackTrace(thread.getStackTrace());
            throw failure(
                    "The handler did not answer within %d ms%s."
                            .formatted(timeout.toMillis(), failures.placeIn(List.of(e.getStackTrace()))),
                    e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new Refusal(500, "The host stopped before the handler answered.");
        } finally {
            call.cancel(true);
        }
    }

    private static Refusal failure(String message, Throwable cause) {
        Console.error("the request failed. " + message, cause);
        return new Refusal(500, message);
    }
}
