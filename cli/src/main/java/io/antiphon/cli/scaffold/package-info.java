/** The {@code antiphon new} command. It copies one of the distribution's templates into a new folder. */
@NullMarked
package io.antiphon.cli.scaffold;

import org.jspecify.annotations.NullMarked;
