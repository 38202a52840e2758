/** {@code antiphon new}, which copies one of the distribution's templates. */
@NullMarked
package io.antiphon.cli.scaffold;

import org.jspecify.annotations.NullMarked;
