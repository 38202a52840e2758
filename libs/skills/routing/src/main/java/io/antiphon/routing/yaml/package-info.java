/**
 * Reads {@code skill.yaml} into routes, and checks it against the skill's views and models. Start with
 * {@link io.antiphon.routing.yaml.SkillYamlReader}.
 */
@NullMarked
package io.antiphon.routing.yaml;

import org.jspecify.annotations.NullMarked;
