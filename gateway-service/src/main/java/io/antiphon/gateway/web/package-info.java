/**
 * What every controller needs: size and concurrency limits, input validation, and the client for the other services.
 * Errors become RFC 9457 problems here.
 */
@NullMarked
package io.antiphon.gateway.web;

import org.jspecify.annotations.NullMarked;
