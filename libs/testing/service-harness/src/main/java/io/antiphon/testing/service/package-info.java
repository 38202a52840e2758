/**
 * Runs one service for its own tests, on real Postgres and Kafka, and plays the other services. Tests use
 * {@link io.antiphon.testing.service.ServiceHarness}; the other classes support it.
 */
@NullMarked
package io.antiphon.testing.service;

import org.jspecify.annotations.NullMarked;
