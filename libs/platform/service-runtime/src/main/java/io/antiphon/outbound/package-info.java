/**
 * The HTTP client for every address that a partner, a skill or a user chose. Each call has limits on where it may
 * connect, how long it may take and how much it may read.
 */
@NullMarked
package io.antiphon.outbound;

import org.jspecify.annotations.NullMarked;
