package io.antiphon.messaging;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a bean's method as the handler of a request or a fact. The first parameter is the message. The optional second
 * parameter is the {@link UnitOfWork} that collects the handler's writes.
 *
 * <pre>{@code
 * @Handles
 * Done pause(PauseTimer request, UnitOfWork work) {
 *     Timer timer = timers.find(request.timerId());
 *     work.writeGuarded("update timers set paused = true, version = version + 1 where id = ? and version = ?",
 *             timer.id(), timer.version());
 *     work.publish(new TimerPaused(timer.userId(), timer.id()));
 *     return Done.DONE;
 * }
 * }</pre>
 *
 * <p>A handler runs on a virtual thread and outside any transaction, so it may block. It runs again if a guarded write
 * finds that the row has changed. To reject a request, throw a {@link io.antiphon.messages.ServiceException}.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface Handles {}
