/**
 * The records and repositories for what is stored about a user: preferences, which are shared by all skills of a
 * partner, and for each skill the user's consent, data and open conversation. Every turn reads these tables, so they
 * use plain SQL. The subpackages have the rules and the request handlers.
 */
@NullMarked
package io.antiphon.dialog.user;

import org.jspecify.annotations.NullMarked;
