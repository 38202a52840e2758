/**
 * Reads a skill from its author's disk, and writes archives. It also has the exception for errors that the user can
 * correct.
 */
@NullMarked
package io.antiphon.cli.folder;

import org.jspecify.annotations.NullMarked;
