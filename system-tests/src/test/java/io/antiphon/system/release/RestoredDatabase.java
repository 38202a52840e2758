package io.antiphon.system.release;

import io.antiphon.testing.TestServers;
import io.antiphon.testing.http.Json;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.DriverManagerDataSource;
import tools.jackson.databind.JsonNode;

/** A new database on the tests' Postgres server, loaded from the dump of a release. */
final class RestoredDatabase {
    private final String url;
    private final JdbcTemplate jdbc;
    private final Map<String, List<JsonNode>> releasedRows;

    /** The URLs of webhooks, remote skills and mirrors are changed to the given server's. */
    RestoredDatabase(PinnedRelease release, String partnerServerUrl) {
        String name = "release_" + release.version().replaceAll("\\W", "_");
        String sharedUrl = TestServers.shared().jdbcUrl();
        connect(sharedUrl).execute("create database " + name);
        // The escape format keeps the JSON in binary columns readable.
        connect(sharedUrl).execute("alter database " + name + " set bytea_output = 'escape'");
        this.url = sharedUrl.replaceFirst("(//[^/]+/)\\w+", "$1" + name);
        this.jdbc = connect(url);
        jdbc.execute(
                release.text(PinnedRelease.DATABASE).replace(release.clientValue("partnerServer"), partnerServerUrl));
        this.releasedRows = currentRows();
    }

    String url() {
        return url;
    }

    /** Returns the rows of each table, by its qualified name, as they were before any of today's services started. */
    Map<String, List<JsonNode>> releasedRows() {
        return releasedRows;
    }

    Map<String, List<JsonNode>> currentRows() {
        return jdbc
                .queryForList(
                        "select schemaname || '.' || tablename from pg_tables where schemaname not in ('pg_catalog', 'information_schema')",
                        String.class)
                .stream()
                .collect(Collectors.toMap(table -> table, this::currentRows));
    }

    List<JsonNode> currentRows(String table) {
        return jdbc.query("select to_json(t)::text from " + table + " t", (row, number) -> Json.json(row.getString(1)));
    }

    private static JdbcTemplate connect(String url) {
        TestServers servers = TestServers.shared();
        return new JdbcTemplate(new DriverManagerDataSource(url, servers.user(), servers.password()));
    }
}
