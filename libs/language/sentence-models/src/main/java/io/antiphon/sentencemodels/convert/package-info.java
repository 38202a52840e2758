/** Converts a published model, whose weights are in the safetensors format, into a quantized ONNX graph. */
@NullMarked
package io.antiphon.sentencemodels.convert;

import org.jspecify.annotations.NullMarked;
