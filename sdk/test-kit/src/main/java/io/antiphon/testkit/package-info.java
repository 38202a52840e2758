/**
 * Lets a plain unit test hold conversations with a skill. It uses the platform's language understanding and dialog
 * management, and needs no Kafka or Postgres.
 */
@NullMarked
package io.antiphon.testkit;

import org.jspecify.annotations.NullMarked;
