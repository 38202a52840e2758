/** {@code antiphon test}: reads a skill's conversation tests, plays them, and reports how they went. */
@NullMarked
package io.antiphon.cli.testing;

import org.jspecify.annotations.NullMarked;
