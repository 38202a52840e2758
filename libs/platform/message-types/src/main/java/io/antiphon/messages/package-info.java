/**
 * The requests and facts that services exchange, in a package for each owner. This one holds the names that they all
 * use for skills and users.
 */
@NullMarked
package io.antiphon.messages;

import org.jspecify.annotations.NullMarked;
