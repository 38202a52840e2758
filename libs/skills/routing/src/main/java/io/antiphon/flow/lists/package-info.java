/** The SDK's lists, as calls of the List API. */
@NullMarked
package io.antiphon.flow.lists;

import org.jspecify.annotations.NullMarked;
