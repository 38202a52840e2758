/** {@code antiphon export} and {@code antiphon deploy}: a skill's ways out of its folder. */
@NullMarked
package io.antiphon.cli.publish;

import org.jspecify.annotations.NullMarked;
