/** What a channel can show, and how a reply is fitted to that. */
@NullMarked
package io.antiphon.gateway.display;

import org.jspecify.annotations.NullMarked;
