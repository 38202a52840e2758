package io.antiphon.testing.service;

import io.antiphon.testing.TestServers;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;

/** A new, empty database on the Postgres server that the tests of a JVM share. */
final class TestDatabase {

    private final String jdbcUrl;

    TestDatabase(TestServers servers, String name) {
        try (Connection connection =
                        DriverManager.getConnection(servers.jdbcUrl(), servers.user(), servers.password());
                Statement statement = connection.createStatement()) {
            statement.execute("create database " + name);
            // These tests never crash Postgres, so a commit need not wait for the disk.
            statement.execute("alter database " + name + " set synchronous_commit = off");
        } catch (SQLException e) {
            throw new IllegalStateException("Cannot create the database " + name, e);
        }
        this.jdbcUrl = servers.jdbcUrl().replaceFirst("(//[^/]+/)[^?]*", "$1" + name);
    }

    String jdbcUrl() {
        return jdbcUrl;
    }
}
