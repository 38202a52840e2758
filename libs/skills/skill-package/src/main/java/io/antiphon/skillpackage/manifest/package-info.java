/**
 * Reads and checks a skill's manifest, {@code skill.json}. It also warns about Alexa features that Antiphon does not
 * support.
 */
@NullMarked
package io.antiphon.skillpackage.manifest;

import org.jspecify.annotations.NullMarked;
