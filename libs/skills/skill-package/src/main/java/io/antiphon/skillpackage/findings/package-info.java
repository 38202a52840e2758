/**
 * The errors and warnings that checking a skill produces. Each finding names a file and line, says what is wrong, and
 * says what to do.
 */
@NullMarked
package io.antiphon.skillpackage.findings;

import org.jspecify.annotations.NullMarked;
