/** The first stage of the compiler: from the text of one file to its tree. */
@NullMarked
package io.antiphon.acdl.syntax;

import org.jspecify.annotations.NullMarked;
