/** Reaches a platform through the same routes that any partner uses. */
@NullMarked
package io.antiphon.cli.client;

import org.jspecify.annotations.NullMarked;
