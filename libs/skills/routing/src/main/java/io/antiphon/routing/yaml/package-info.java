/** Reads {@code skill.yaml} into routes, and checks it against the skill's views and models. */
@NullMarked
package io.antiphon.routing.yaml;

import org.jspecify.annotations.NullMarked;
