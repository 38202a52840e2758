/** A turn and its answer as our own routes have them. */
@NullMarked
package io.antiphon.gateway.turn;

import org.jspecify.annotations.NullMarked;
