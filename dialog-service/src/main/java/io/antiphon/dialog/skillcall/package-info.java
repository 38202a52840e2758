/**
 * Calls a skill during a turn, and answers the requests that the skill sends to the platform while that call is running.
 * The package {@code backend} has the code for each kind of skill.
 */
@NullMarked
package io.antiphon.dialog.skillcall;

import org.jspecify.annotations.NullMarked;
