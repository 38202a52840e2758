/** Checks the tokens that a platform signs its calls with, against the keys that it publishes. */
@NullMarked
package io.antiphon.gateway.jwt;

import org.jspecify.annotations.NullMarked;
