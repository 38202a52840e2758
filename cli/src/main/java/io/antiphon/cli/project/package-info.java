/** A skill's {@code antiphon.yaml}, the plug-ins that it names, and the checks that all of that goes through. */
@NullMarked
package io.antiphon.cli.project;

import org.jspecify.annotations.NullMarked;
