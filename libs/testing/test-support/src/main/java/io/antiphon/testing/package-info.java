/**
 * Support for the project's own tests: a real Postgres, a real Kafka, a movable clock and the corpus of public inputs.
 * Tests of skills use the test kit in sdk/test-kit instead.
 */
@NullMarked
package io.antiphon.testing;

import org.jspecify.annotations.NullMarked;
