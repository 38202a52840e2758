package io.antiphon.lambda;

import io.antiphon.lambda.redirect.PlatformCredentials;
import io.antiphon.lambda.redirect.RedirectRules;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** Runs the handler for one request on a new thread, and waits no longer than the timeout. */
record LambdaInvoker(LambdaHandler handler, ClassLoader loader, SkillErrorFormatter failures, Duration timeout) {

    byte[] invoke(byte[] request, PlatformCredentials access) throws HttpErrorException {
        var call = new FutureTask<>(
                () -> RedirectRules.runWith(access, () -> handler.handle(request, new LambdaContext(timeout))));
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
                            .formatted(timeout.toMillis(), failures.locationIn(List.of(e.getStackTrace()))),
                    e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new HttpErrorException(500, "The host stopped before the handler answered.");
        } finally {
            call.cancel(true);
        }
    }

    private static HttpErrorException failure(String message, Throwable cause) {
        HostErrorLog.error("the request failed. " + message, cause);
        return new HttpErrorException(500, message);
    }
}
