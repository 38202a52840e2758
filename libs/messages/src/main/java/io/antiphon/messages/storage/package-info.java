/** What several services do alike to their own tables: erase an owner's rows, and encrypt anew under a changed secret. */
@NullMarked
package io.antiphon.messages.storage;

import org.jspecify.annotations.NullMarked;
