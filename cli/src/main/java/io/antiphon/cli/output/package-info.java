/** How commands answer: in words or in JSON on standard output, with progress and errors on standard error. */
@NullMarked
package io.antiphon.cli.output;

import org.jspecify.annotations.NullMarked;
