/** What a service tells its operator about itself. Nothing here holds a user's id or words, and nothing is sent unless it is set up. */
@NullMarked
package io.antiphon.telemetry;

import org.jspecify.annotations.NullMarked;
