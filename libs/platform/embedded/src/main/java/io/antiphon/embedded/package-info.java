/**
 * A real Kafka broker and a real Postgres server for dev mode, tests and benchmarks. Both keep their data in a folder,
 * listen on loopback, and recover automatically after being killed.
 */
@NullMarked
package io.antiphon.embedded;

import org.jspecify.annotations.NullMarked;
