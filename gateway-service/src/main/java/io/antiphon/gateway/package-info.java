/**
 * The gateway is the only service that accepts HTTP requests from outside. It authenticates the caller, validates the
 * request and forwards it to the service that owns the data. Its own schema holds only partners and their API keys.
 */
@NullMarked
package io.antiphon.gateway;

import org.jspecify.annotations.NullMarked;
