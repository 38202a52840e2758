/** The API for writing a Java skill. The skill runs inside dialog-service, from a jar that the operator installs. */
@NullMarked
package io.antiphon.sdk;

import org.jspecify.annotations.NullMarked;
