package io.antiphon.embedded;

import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;

/** A Postgres 17 server in a process of its own, as durable as one in production. */
public final class LocalPostgres implements AutoCloseable {

    public static final String USER = "postgres";

    private final EmbeddedPostgres server;

    private LocalPostgres(EmbeddedPostgres server) {
        this.server = server;
    }

    /**
     * Starts the server and waits until it serves. The caller must be the folder's only user: a server that is still
     * running in it is taken to be left from a killed run, and is stopped.
     *
     * @param password set on the first start, and needed from then on
     */
    public static LocalPostgres start(Path folder, int port, String password) throws IOException {
        Path data = folder.resolve("data");
        OrphanedPostgresCleaner.clear(data);
        var setUp = new FolderSetupMarker(folder);
        boolean first = setUp.begin();
        Redirect log = Redirect.appendTo(folder.resolve("postgres.log").toFile());
        EmbeddedPostgres server = EmbeddedPostgres.builder()
                .setOverrideWorkingDirectory(folder.resolve("programs").toFile())
                .setDataDirectory(data)
                .setCleanDataDirectory(false)
                .setRegisterShutdownHook(false)
                .setOutputRedirector(log)
                .setErrorRedirector(log)
                .setPGStartupWait(Duration.ofMinutes(2))
                .setPort(port)
                .setLocaleConfig("locale", "C")
                .setConnectConfig("password", password)
                .setServerConfig("listen_addresses", "127.0.0.1")
                .setServerConfig("unix_socket_directories", "''")
                // The library is made for tests, and turns these two off.
                .setServerConfig("fsync", "on")
                .setServerConfig("synchronous_commit", "on")
                .start();
        if (first) {
            requirePassword(server, data, password);
            setUp.finish();
        }
        return new LocalPostgres(server);
    }

    public static String jdbcUrl(int port) {
        return "jdbc:postgresql://127.0.0.1:" + port + "/postgres";
    }

    public String jdbcUrl() {
        return jdbcUrl(server.getPort());
    }

    @Override
    public void close() throws IOException {
        server.close();
    }

    /** The library trusts every local connection, which would let any user of the machine run commands as this one. */
    private static void requirePassword(EmbeddedPostgres server, Path data, String password) throws IOException {
        try (Connection connection = server.getPostgresDatabase().getConnection();
                var statement = connection.createStatement()) {
            statement.execute("alter user " + USER + " password " + statement.enquoteLiteral(password));
            Files.writeString(data.resolve("pg_hba.conf"), "host all all 127.0.0.1/32 scram-sha-256\n");
            statement.execute("select pg_reload_conf()");
        } catch (SQLException e) {
            server.close();
            throw new IOException("Cannot set the password of Postgres: " + e.getMessage(), e);
        }
    }
}
