/**
 * Dev mode, which runs every service in one JVM on its own real Kafka and Postgres. It publishes the author's skills
 * from their folders, and publishes them again when they change.
 */
@NullMarked
package io.antiphon.cli.dev;

import org.jspecify.annotations.NullMarked;
