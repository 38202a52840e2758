/** What the compiler gives the engine: every sample as one list of steps, with the dialogs that it calls written out. */
@NullMarked
package io.antiphon.acdl.program;

import org.jspecify.annotations.NullMarked;
