package io.antiphon.messaging;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a bean's method as the handler of the request or fact that is its first parameter. A second parameter, if
 * any, is the {@link UnitOfWork} that collects what it writes.
 *
 * <pre>{@code
 * @Handles
 * Done pause(PauseTimer request, Work work) {
 *     Timer timer = timers.find(request.timerId());
 *     work.writeGuarded("update timers set paused = true, version = version + 1 where id = ? and version = ?",
 *             timer.id(), timer.version());
 *     work.publish(new TimerPaused(timer.userId(), timer.id()));
 *     return Done.DONE;
 * }
 * }</pre>
 *
 * <p>It runs on a virtual thread and outside any transaction, so it may take its time. It may run again if a guarded
 * write finds that the row has changed. To say no, it throws a {@link Refusal}.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface Handles {}
