/** Builds a Java or YAML skill from its package and its beans. Start with {@link io.antiphon.routing.SkillProject}. */
@NullMarked
package io.antiphon.routing;

import org.jspecify.annotations.NullMarked;
