/** The validate command, and the trial conversation that it can hold with a skill. */
@NullMarked
package io.antiphon.cli.validate;

import org.jspecify.annotations.NullMarked;
