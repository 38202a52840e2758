/**
 * The compiled form of a skill's ACDL, which the compiler passes to the engine. All samples form one list of steps,
 * with the dialogs that they call expanded inline.
 */
@NullMarked
package io.antiphon.acdl.program;

import org.jspecify.annotations.NullMarked;
