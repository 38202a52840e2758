/** The one router behind Java and YAML skills: states, transitions, hooks, requirements and the default handlers. */
@NullMarked
package io.antiphon.routing.router;

import org.jspecify.annotations.NullMarked;
