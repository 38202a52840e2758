/**
 * Validates payloads against the JSON Schemas that skills upload. An uploaded schema cannot fetch other documents or
 * keep the validator busy for long.
 */
@NullMarked
package io.antiphon.schemas;

import org.jspecify.annotations.NullMarked;
