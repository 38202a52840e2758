/**
 * The names that Amazon defines for built-in intents, slot types, permissions and events. The lists are resource files
 * in this package.
 */
@NullMarked
package io.antiphon.skillpackage.amazonnames;

import org.jspecify.annotations.NullMarked;
