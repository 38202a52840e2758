/** The last stage of the compiler: it works out all that is known before a conversation, and writes each sample out as steps. */
@NullMarked
package io.antiphon.acdl.expand;

import org.jspecify.annotations.NullMarked;
