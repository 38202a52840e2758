/** What a plug-in of the {@code antiphon} command implements, and what it is given. */
@NullMarked
package io.antiphon.plugin;

import org.jspecify.annotations.NullMarked;
