/**
 * Serves the console and the chat widget. Both are static files that use only the public API and the list of installed
 * channels.
 */
@NullMarked
package io.antiphon.gateway.console;

import org.jspecify.annotations.NullMarked;
