/** Downloads a sentence model and installs it in a folder. No other package of this module uses the network. */
@NullMarked
package io.antiphon.sentencemodels.pull;

import org.jspecify.annotations.NullMarked;
