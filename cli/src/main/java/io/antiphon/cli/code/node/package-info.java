/** Finds the code of Node skills by running antiphon-node. It installs their dependencies with npm. */
@NullMarked
package io.antiphon.cli.code.node;

import org.jspecify.annotations.NullMarked;
