/** The Lambda code of an Alexa skill, which runs in a process of its own. Each runtime has a package beneath this one. */
@NullMarked
package io.antiphon.cli.code;

import org.jspecify.annotations.NullMarked;
