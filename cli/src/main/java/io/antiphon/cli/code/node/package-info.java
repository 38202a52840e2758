/** Finds and installs the code of Node skills, with the help of antiphon-node. */
@NullMarked
package io.antiphon.cli.code.node;

import org.jspecify.annotations.NullMarked;
