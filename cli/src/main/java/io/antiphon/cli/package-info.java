/** The main class of the {@code antiphon} command. Each subcommand is in a subpackage. */
@NullMarked
package io.antiphon.cli;

import org.jspecify.annotations.NullMarked;
