/**
 * An HTTP client, a loopback server, and JSON and zip builders for tests. They are shared by the tests of the gateway
 * and the system tests.
 */
@NullMarked
package io.antiphon.testing.http;

import org.jspecify.annotations.NullMarked;
