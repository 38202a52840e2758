/**
 * Runs a turn. Start with {@link io.antiphon.dialog.turn.TurnRequestHandler}, which lists the steps in order. Most other
 * classes here are one of those steps.
 */
@NullMarked
package io.antiphon.dialog.turn;

import org.jspecify.annotations.NullMarked;
