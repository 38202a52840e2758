/**
 * The routes that read, stream and change a user's inbox. A partner calls them with its API key, and a skill with the
 * user's token.
 */
@NullMarked
package io.antiphon.gateway.inbox;

import org.jspecify.annotations.NullMarked;
