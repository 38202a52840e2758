/** Decides which of a skill's calls to Amazon go to the platform, and redirects those that the JDK itself makes. */
@NullMarked
package io.antiphon.lambda.redirect;

import org.jspecify.annotations.NullMarked;
