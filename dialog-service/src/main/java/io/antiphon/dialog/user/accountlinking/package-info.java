/**
 * Links a user to their account in the skill's own system, with OAuth 2. It builds the sign-in URL, exchanges the
 * authorization code for tokens, and refreshes those tokens.
 */
@NullMarked
package io.antiphon.dialog.user.accountlinking;

import org.jspecify.annotations.NullMarked;
