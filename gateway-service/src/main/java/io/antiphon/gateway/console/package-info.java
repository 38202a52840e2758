/** Serves the console and the chat widget. Both are static files that use only the public API. */
@NullMarked
package io.antiphon.gateway.console;

import org.jspecify.annotations.NullMarked;
