/** Works out which code a skill's folder has, and what in it will not work, without running any of it. */
@NullMarked
package io.antiphon.cli.code.check;

import org.jspecify.annotations.NullMarked;
