/** The antiphon-java-lambda command. It loads a skill's Lambda handler and serves it to the platform over HTTP. */
@NullMarked
package io.antiphon.lambda;

import org.jspecify.annotations.NullMarked;
