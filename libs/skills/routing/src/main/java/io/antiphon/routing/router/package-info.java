/**
 * The router that both Java and YAML skills run on: states, transitions, hooks, requirements and default handlers.
 * Start with {@link io.antiphon.routing.router.HandlerRouter}.
 */
@NullMarked
package io.antiphon.routing.router;

import org.jspecify.annotations.NullMarked;
