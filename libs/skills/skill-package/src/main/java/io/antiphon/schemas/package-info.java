/** JSON Schemas that skills bring. One that is uploaded can neither fetch anything nor keep the validator busy. */
@NullMarked
package io.antiphon.schemas;

import org.jspecify.annotations.NullMarked;
