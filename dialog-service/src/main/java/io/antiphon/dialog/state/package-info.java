/**
 * The working copy of one user's data during a turn. It is loaded with one query before the turn, and what has changed is
 * written in one commit after the turn.
 */
@NullMarked
package io.antiphon.dialog.state;

import org.jspecify.annotations.NullMarked;
