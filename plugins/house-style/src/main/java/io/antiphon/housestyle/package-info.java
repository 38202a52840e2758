/** An example of a plug-in, with settings, a hook and a command. */
@NullMarked
package io.antiphon.housestyle;

import org.jspecify.annotations.NullMarked;
