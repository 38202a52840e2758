/** Finds and installs the code of Python skills, with the help of antiphon-python. */
@NullMarked
package io.antiphon.cli.code.python;

import org.jspecify.annotations.NullMarked;
