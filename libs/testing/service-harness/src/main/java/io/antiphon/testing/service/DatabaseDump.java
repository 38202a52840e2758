package io.antiphon.testing.service;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;

/** Reads a whole database, for tests that check that a secret or an erased user's data is not stored. */
public final class DatabaseDump {

    private DatabaseDump() {}

    /** Returns every row of every table as text, with binary columns decoded. */
    public static String asText(JdbcClient jdbc) {
        List<@Nullable String> tables = jdbc.sql(
                        "select schemaname || '.' || tablename from pg_tables where schemaname not in ('pg_catalog', 'information_schema')")
                .query(String.class)
                .list();
        var text = new StringBuilder();
        for (String table : tables) {
            jdbc.sql("select * from " + table).query(row -> {
                for (int column = 1; column <= row.getMetaData().getColumnCount(); column++) {
                    text.append(
                                    row.getObject(column) instanceof byte[] bytes
                                            ? new String(bytes, UTF_8)
                                            : row.getString(column))
                            .append('\t');
                }
                text.append('\n');
            });
        }
        return text.toString();
    }
}
