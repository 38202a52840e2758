/**
 * Finds, installs and builds a skill's code, mainly Lambda code that runs in a separate process. Each Lambda runtime
 * has a subpackage.
 */
@NullMarked
package io.antiphon.cli.code;

import org.jspecify.annotations.NullMarked;
