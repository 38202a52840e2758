package io.antiphon.tasks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.sql.ResultSet;
import java.sql.SQLException;
import tools.jackson.databind.json.JsonMapper;

/** The JSON of columns. */
final class Json {
    private Json() {}

    /** By way of bytes, where broken Unicode is escaped. */
    static String write(Object value) {
        return new String(JsonMapper.shared().writeValueAsBytes(value), UTF_8);
    }

    static <T> T read(ResultSet row, String column, Class<T> type) throws SQLException {
        return JsonMapper.shared().readValue(row.getString(column), type);
    }
}
