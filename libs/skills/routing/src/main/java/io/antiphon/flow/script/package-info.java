/** Reads {@code skill.yaml} into routes, and checks it against the skill's views and models. */
@NullMarked
package io.antiphon.flow.script;

import org.jspecify.annotations.NullMarked;
