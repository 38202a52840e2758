package io.antiphon.sdk;

import java.time.ZonedDateTime;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A user's reminders from this skill. A change takes effect immediately, even if the turn fails later. On the real
 * Alexa, Amazon stores the reminders. Skills call this interface and do not implement it.
 *
 * <pre>{@code
 * context.reminders().set("Water the plants", Schedule.weekly(LocalTime.of(7, 0), DayOfWeek.MONDAY));
 * }</pre>
 *
 * <p>Without the user's consent, each method throws {@link PermissionNeededException}, and the platform then asks for
 * consent. Other failures throw {@link AlertException}.
 */
public interface Reminders {
    /**
     * A reminder that will ring in the future.
     *
     * @param next the next time that the reminder rings, or null if Amazon does not report it
     */
    record Reminder(String id, String text, @Nullable ZonedDateTime next) {}

    /** Creates a reminder and returns its id. The text is plain text in the turn's locale. */
    String set(String text, Schedule schedule);

    void update(String id, String text, Schedule schedule);

    /** Returns the reminders that will ring in the future. */
    List<Reminder> all();

    void cancel(String id);

    void cancelAll();
}
