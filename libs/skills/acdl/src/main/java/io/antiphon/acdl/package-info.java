/** The Alexa Conversations Description Language. {@link io.antiphon.acdl.AcdlCompiler} makes a program of it, which the package {@code engine} runs. */
@NullMarked
package io.antiphon.acdl;

import org.jspecify.annotations.NullMarked;
