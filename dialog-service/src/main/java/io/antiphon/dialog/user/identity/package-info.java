/**
 * Links identities to a partner's users. An identity is the id under which a channel knows a user, such as {@code
 * alexa:ID}, and linking it merges its data into the user's.
 */
@NullMarked
package io.antiphon.dialog.user.identity;

import org.jspecify.annotations.NullMarked;
