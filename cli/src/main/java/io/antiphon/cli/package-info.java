/** The {@code antiphon} command. */
@NullMarked
package io.antiphon.cli;

import org.jspecify.annotations.NullMarked;
