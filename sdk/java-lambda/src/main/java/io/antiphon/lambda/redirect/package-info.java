/**
 * Decides which of a skill's calls to Amazon go to the platform. It also redirects the calls that use the JDK's own URL
 * connections.
 */
@NullMarked
package io.antiphon.lambda.redirect;

import org.jspecify.annotations.NullMarked;
