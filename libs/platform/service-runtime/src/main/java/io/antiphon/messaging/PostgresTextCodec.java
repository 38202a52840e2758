package io.antiphon.messaging;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.json.JsonMapper;

/**
 * Converts values to text that Postgres can store. Postgres rejects the NUL character, and an unpaired surrogate would
 * be lost.
 */
public final class PostgresTextCodec {

    private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cntrl}\\p{Cs}]");

    private PostgresTextCodec() {}

    /**
     * Returns the value as JSON. It is written as bytes first, because Jackson then escapes unpaired surrogates as well
     * as NUL.
     */
    public static String json(@Nullable Object value) {
        return new String(JsonMapper.shared().writeValueAsBytes(value), UTF_8);
    }

    public static <T> T readJson(ResultSet row, String column, Class<T> type) throws SQLException {
        return JsonMapper.shared().readValue(row.getString(column), type);
    }

    /** Returns the text with each control character and unpaired surrogate replaced by a space. */
    public static String text(String text) {
        return UNPRINTABLE.matcher(text).replaceAll(" ");
    }
}
