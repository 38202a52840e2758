/** What the project's tests stand on: a real Postgres, a real Kafka and the corpus of public inputs. */
@NullMarked
package io.antiphon.testing;

import org.jspecify.annotations.NullMarked;
