/** What the gateway asks dialog-service about a skill's storage and its media files. */
@NullMarked
package io.antiphon.messages.storage;

import org.jspecify.annotations.NullMarked;
