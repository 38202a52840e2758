package io.antiphon.lists.household;

import io.antiphon.messages.ServiceException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A client's position in a household's change feed.
 *
 * @param householdPk the household's row, or 0 if the household was not stored yet
 * @param sequence the number of the last change that the client has read
 * @param startSequence the number of the household's last change when the client began without a cursor. The client
 *     never had the entries that were deleted before that, so it does not need their tombstones
 */
record ChangeFeedCursor(long householdPk, long sequence, long startSequence) {

    /** For a client that has read only the default lists of a household that is not stored. */
    static final ChangeFeedCursor NOT_STORED = new ChangeFeedCursor(0, 0, 0);

    private static final Pattern FORMAT = Pattern.compile("(\\d{1,18})-(\\d{1,18})-(\\d{1,18})");

    static ChangeFeedCursor parse(String text) {
        Matcher parts = FORMAT.matcher(text);
        if (!parts.matches()) {
            throw ServiceException.invalid("cursor is not valid. Use the cursor from the previous response.");
        }
        return new ChangeFeedCursor(
                Long.parseLong(parts.group(1)), Long.parseLong(parts.group(2)), Long.parseLong(parts.group(3)));
    }

    boolean hasHousehold() {
        return householdPk != 0;
    }

    ChangeFeedCursor movedTo(long nextSequence) {
        return new ChangeFeedCursor(householdPk, nextSequence, startSequence);
    }

    String format() {
        return householdPk + "-" + sequence + "-" + startSequence;
    }
}
