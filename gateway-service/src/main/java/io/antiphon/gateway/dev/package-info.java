/** Routes that exist only in dev mode. They require the operator's key. */
@NullMarked
package io.antiphon.gateway.dev;

import org.jspecify.annotations.NullMarked;
