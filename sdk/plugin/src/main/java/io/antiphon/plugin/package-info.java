/**
 * The API for plug-ins of the {@code antiphon} command. A plug-in implements {@link io.antiphon.plugin.Plugin}, and
 * Antiphon implements the other interfaces.
 */
@NullMarked
package io.antiphon.plugin;

import org.jspecify.annotations.NullMarked;
