package io.antiphon.messaging;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.json.JsonMapper;

/** Values as Postgres can hold them. It refuses a NUL, and would lose half of a surrogate pair. */
public final class ColumnValues {

    private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cntrl}\\p{Cs}]");

    private ColumnValues() {}

    /** By way of bytes, where both are escaped. */
    public static String json(@Nullable Object value) {
        return new String(JsonMapper.shared().writeValueAsBytes(value), UTF_8);
    }

    public static <T> T readJson(ResultSet row, String column, Class<T> type) throws SQLException {
        return JsonMapper.shared().readValue(row.getString(column), type);
    }

    /** With a space for each of them, and for any other control character. */
    public static String text(String text) {
        return UNPRINTABLE.matcher(text).replaceAll(" ");
    }
}
