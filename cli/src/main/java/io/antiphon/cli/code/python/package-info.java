/**
 * Finds the code of Python skills by running antiphon-python. It installs their dependencies into a virtual
 * environment.
 */
@NullMarked
package io.antiphon.cli.code.python;

import org.jspecify.annotations.NullMarked;
