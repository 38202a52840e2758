/**
 * Everything that is derived from the platform's one secret: encrypted values and bearer tokens. Also the making and
 * hashing of the secrets that the platform hands out.
 */
@NullMarked
package io.antiphon.secrets;

import org.jspecify.annotations.NullMarked;
