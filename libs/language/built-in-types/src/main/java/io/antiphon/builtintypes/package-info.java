/** Amazon's slot types that have a value format: finding them in text, and putting their values back into words. */
@NullMarked
package io.antiphon.builtintypes;

import org.jspecify.annotations.NullMarked;
