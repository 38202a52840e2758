package io.antiphon.dialog.backend;

import static java.util.Objects.requireNonNullElse;

import io.antiphon.routing.SkillProject;
import io.antiphon.telemetry.Tracing;
import java.io.IOException;
import java.lang.ref.Cleaner;
import java.lang.ref.Reference;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Runs a Java skill in this JVM, from the jar that the operator has installed. */
final class JavaSkillBackend implements SkillBackend {

    /** Closes the beans of an old version once no turn is using that version. */
    private static final Cleaner CLEANER = Cleaner.create();

    private final Path jar;
    private final SkillProject project;
    private final Function<SkillCall, InProcessTurnContext> contexts;
    /**
     * These are platform threads. On a virtual thread, a skill in an endless loop would block a shared carrier thread.
     */
    private final ExecutorService threads;

    private @Nullable SkillJar code;

    JavaSkillBackend(
            Path jar, SkillProject project, Function<SkillCall, InProcessTurnContext> contexts, int maxThreads) {
        this.jar = jar;
        this.project = project;
        this.contexts = contexts;
        this.threads = new ThreadPoolExecutor(
                0,
                maxThreads,
                1,
                TimeUnit.MINUTES,
                new SynchronousQueue<>(),
                Thread.ofPlatform().name(jar.getFileName() + "-", 1).daemon().factory());
    }

    @Override
    public Answer call(SkillCall call) throws SkillFailedException {
        return call.recorded(() -> respond(call));
    }

    private Answer respond(SkillCall call) throws SkillFailedException {
        InProcessTurnContext context = contexts.apply(call);
        return context.answer(runWithTimeout(call.timeout(), () -> {
            SkillJar loaded = loaded();
            Thread.currentThread().setContextClassLoader(loaded.loader());
            return loaded.skill().respond(call.turn(), context);
        }));
    }

    /**
     * Starts the skill's code and stops it again, so that publishing reports startup errors before a user meets them.
     */
    void checkStarts(Duration timeout) throws SkillFailedException {
        runWithTimeout(timeout, () -> {
            SkillJar.load(jar, project).close();
            return jar;
        });
    }

    private <T> @Nullable T runWithTimeout(Duration timeout, Callable<T> work) throws SkillFailedException {
        Future<T> running;
        try {
            running = threads.submit(Tracing.withCurrentTrace(work));
        } catch (RejectedExecutionException e) {
            throw SkillFailedException.internalError(
                    "All the skill's threads are busy with earlier turns (antiphon.skills.max-calls).", null);
        }
        try {
            return running.get(timeout.toMillis(), TimeUnit.MILLISECONDS);
        } catch (ExecutionException e) {
            throw SkillFailedException.from(requireNonNullElse(e.getCause(), e));
        } catch (TimeoutException e) {
            throw SkillFailedException.timedOut(timeout);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw SkillFailedException.internalError("The service is stopping.", null);
        } finally {
            running.cancel(true);
            Reference.reachabilityFence(this);
        }
    }

    /**
     * Loads the jar on first use. That happens within the call's time limit, because constructors are the skill's code
     * too.
     */
    private synchronized SkillJar loaded() throws IOException, ClassNotFoundException, SkillFailedException {
        if (code == null) {
            code = SkillJar.load(jar, project);
            CLEANER.register(this, code::close);
        }
        return code;
    }
}
