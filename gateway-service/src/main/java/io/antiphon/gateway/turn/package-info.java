/**
 * Antiphon's own routes for taking and simulating a turn, with their JSON bodies. Turns from other platforms arrive
 * through the {@code channel} package.
 */
@NullMarked
package io.antiphon.gateway.turn;

import org.jspecify.annotations.NullMarked;
