/**
 * The metrics and traces of a service. They never contain a user's id or words, and nothing is exported unless the
 * operator configures it.
 */
@NullMarked
package io.antiphon.telemetry;

import org.jspecify.annotations.NullMarked;
