/**
 * Runs a compiled ACDL program, starting at {@link io.antiphon.acdl.engine.AcdlEngine}. The engine follows one sample
 * at a time, skips questions that are already answered, and goes back when the user corrects a value. It switches to
 * another sample if that sample made the same call and continues as the user does.
 */
@NullMarked
package io.antiphon.acdl.engine;

import org.jspecify.annotations.NullMarked;
