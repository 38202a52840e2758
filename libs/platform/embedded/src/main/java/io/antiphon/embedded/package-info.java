/**
 * A real Kafka broker and a real Postgres server that keep their data in a folder and listen on loopback. Both recover
 * by themselves from a start or a run that was killed.
 */
@NullMarked
package io.antiphon.embedded;

import org.jspecify.annotations.NullMarked;
