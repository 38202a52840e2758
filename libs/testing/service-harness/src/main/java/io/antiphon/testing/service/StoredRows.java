package io.antiphon.testing.service;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HexFormat;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;

/** Reads a whole database, for tests that check that a secret or an erased user's data is not stored. */
public final class StoredRows {

    private static final Pattern BINARY_VALUE = Pattern.compile("\\\\\\\\x((?:[0-9a-f]{2})*+)");

    private StoredRows() {}

    /** Returns every row of every table as text, with binary columns decoded. */
    public static String asText(JdbcClient jdbc) {
        List<@Nullable String> tables = jdbc.sql(
                        "select schemaname || '.' || tablename from pg_tables where schemaname not in ('pg_catalog', 'information_schema')")
                .query(String.class)
                .list();
        String rows = tables.stream()
                .flatMap(table ->
                        jdbc.sql("select to_json(t)::text from " + table + " t").query(String.class).list().stream())
                .collect(Collectors.joining("\n"));
        return BINARY_VALUE
                .matcher(rows)
                .replaceAll(hex ->
                        Matcher.quoteReplacement(new String(HexFormat.of().parseHex(hex.group(1)), UTF_8)));
    }
}
