/**
 * Verifies the JSON Web Tokens with which Google and Microsoft sign their requests. The signing keys are downloaded
 * from the platform and cached.
 */
@NullMarked
package io.antiphon.gateway.jwt;

import org.jspecify.annotations.NullMarked;
