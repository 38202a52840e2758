/**
 * Encrypts values and signs bearer tokens with keys that are derived from the platform's secret. Also generates and
 * hashes the secrets that the platform issues, such as API keys.
 */
@NullMarked
package io.antiphon.secrets;

import org.jspecify.annotations.NullMarked;
