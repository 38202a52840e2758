/**
 * Exports and erases all that this service stores about a user. The other services erase their own data when they
 * receive the fact that this package publishes.
 */
@NullMarked
package io.antiphon.dialog.user.privacy;

import org.jspecify.annotations.NullMarked;
