/** The HTTP clients that commands use to call a platform. They use the same public routes as any partner. */
@NullMarked
package io.antiphon.cli.client;

import org.jspecify.annotations.NullMarked;
