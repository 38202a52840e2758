package io.antiphon.sentencemodels.pull;

/** Is told how far the installation of one model has come. */
public interface PullListener {
    /** Another process is installing a model in the same folder, and this one waits for it. */
    default void waiting() {}

    default void started() {}

    /** Reports the bytes of the model that have been downloaded so far, including those of earlier attempts. */
    default void downloaded(long bytes) {}

    default void converting() {}
}
