/** An example plug-in for the {@code antiphon} command. It shows settings, a hook and an extra command. */
@NullMarked
package io.antiphon.housestyle;

import org.jspecify.annotations.NullMarked;
