package io.antiphon.sdk;

import java.time.ZonedDateTime;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A user's reminders from this skill. A change holds at once, even if the turn then fails. On the real Alexa they are
 * Amazon's. Skills call it and do not implement it.
 *
 * <pre>{@code
 * context.reminders().set("Water the plants", Schedule.weekly(LocalTime.of(7, 0), DayOfWeek.MONDAY));
 * }</pre>
 *
 * <p>Each method throws {@link PermissionNeededException} without the user's consent, which the platform then asks for,
 * and {@link AlertException} for what cannot be done.
 */
public interface Reminders {
    /**
     * One that is still to ring.
     *
     * @param next null if Amazon does not say
     */
    record Reminder(String id, String text, @Nullable ZonedDateTime next) {}

    /** Gives its id. The text is plain, and in the turn's locale. */
    String set(String text, Schedule schedule);

    void update(String id, String text, Schedule schedule);

    /** Those that are still to ring. */
    List<Reminder> all();

    void cancel(String id);

    void cancelAll();
}
