/**
 * The {@code antiphon export} and {@code antiphon deploy} commands. Both validate a skill first, and then write or
 * upload its package.
 */
@NullMarked
package io.antiphon.cli.publish;

import org.jspecify.annotations.NullMarked;
