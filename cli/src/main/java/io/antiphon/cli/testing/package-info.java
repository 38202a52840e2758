/**
 * The {@code antiphon test} command. It reads a skill's conversation tests, runs them on a platform and reports the
 * results.
 */
@NullMarked
package io.antiphon.cli.testing;

import org.jspecify.annotations.NullMarked;
