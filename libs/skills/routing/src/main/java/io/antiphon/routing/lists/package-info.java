/** The SDK's lists, as calls of the List API. */
@NullMarked
package io.antiphon.routing.lists;

import org.jspecify.annotations.NullMarked;
