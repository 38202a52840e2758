/** Implements the SDK's lists as calls of the List API. The same code runs on the platform and in the test kit. */
@NullMarked
package io.antiphon.routing.lists;

import org.jspecify.annotations.NullMarked;
