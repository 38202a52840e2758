package io.antiphon.sentencemodels;

/** Stands in for a sentence model, so that a language without one needs no code of its own. */
final class EmptySentenceEncoder implements SentenceEncoder {
    @Override
    public Kind kind() {
        return Kind.NONE;
    }

    @Override
    public String id() {
        return "none";
    }

    @Override
    public int dimensions() {
        return 0;
    }

    @Override
    public float[] encode(String sentence) {
        return new float[0];
    }
}
