/**
 * Compiles and runs dialogs written in the Alexa Conversations Description Language (ACDL).
 * {@link io.antiphon.acdl.AcdlCompiler} runs the stages {@code syntax}, {@code check} and {@code expand} to produce a
 * {@code program}, which the package {@code engine} runs.
 */
@NullMarked
package io.antiphon.acdl;

import org.jspecify.annotations.NullMarked;
