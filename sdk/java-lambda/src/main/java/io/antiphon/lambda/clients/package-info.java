/**
 * Applies the redirection to the HTTP clients that a skill brings. The skill's class loader defines these classes, so
 * they see the skill's versions of those clients, and of the host only the redirect package.
 */
@NullMarked
package io.antiphon.lambda.clients;

import org.jspecify.annotations.NullMarked;
