/**
 * Runs a compiled program. It follows one sample at a time, skips the questions that are answered already, goes back on a
 * correction, and changes to another sample where that has made the same call and goes on as the user does.
 */
@NullMarked
package io.antiphon.acdl.engine;

import org.jspecify.annotations.NullMarked;
