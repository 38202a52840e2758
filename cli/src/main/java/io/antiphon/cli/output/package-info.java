/**
 * Formats the output of commands. Results go to standard output as text or JSON, and progress and errors go to standard
 * error.
 */
@NullMarked
package io.antiphon.cli.output;

import org.jspecify.annotations.NullMarked;
