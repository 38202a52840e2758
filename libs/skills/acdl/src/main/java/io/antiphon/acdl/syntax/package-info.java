/** The first stage of the ACDL compiler. It parses the text of one file into a syntax tree. */
@NullMarked
package io.antiphon.acdl.syntax;

import org.jspecify.annotations.NullMarked;
