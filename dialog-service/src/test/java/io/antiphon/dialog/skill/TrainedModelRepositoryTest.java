package io.antiphon.dialog.skill;

import static io.antiphon.dialog.support.DialogHarness.SERVICE;
import static org.assertj.core.api.Assertions.assertThat;

import io.antiphon.dialog.support.RemoteSkillStub;
import io.antiphon.interactionmodel.InteractionModel;
import io.antiphon.sentencemodels.SentenceEncoder;
import io.antiphon.sentencemodels.SentenceEncoders;
import io.antiphon.understanding.LanguageUnderstander;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;

class TrainedModelRepositoryTest {
    private record FixedEncoder(Kind kind, String id, int dimensions) implements SentenceEncoder {
        FixedEncoder(String id) {
            this(Kind.MULTILINGUAL, id, 1);
        }

        @Override
        public float[] encode(String sentence) {
            return new float[] {1};
        }
    }

    private final long skill = SERVICE.bean(LoadedSkillCache.class)
            .find(RemoteSkillStub.unshared("counter").published().ref().skillId())
            .orElseThrow()
            .pk();

    @Test
    void instancesWithDifferentEncodersKeepTheirOwnWeights() {
        List<SentenceEncoder> encoders =
                List.of(SentenceEncoders.NONE, new FixedEncoder("first"), new FixedEncoder("second"));

        assertThat(encoders.stream().map(this::load)).noneMatch(LanguageUnderstander::wasRestored);
        assertThat(encoders.stream().map(this::load)).allMatch(LanguageUnderstander::wasRestored);
    }

    @Test
    void weightsOfAnotherEncoderOfTheSameSizeAreNotUsed() {
        byte[] weights = load(new FixedEncoder("first")).toBytes();

        assertThat(LanguageUnderstander.restore(
                                InteractionModel.EMPTY, Locale.ITALY, new FixedEncoder("second"), weights)
                        .wasRestored())
                .isFalse();
    }

    private LanguageUnderstander load(SentenceEncoder encoder) {
        return SERVICE.bean(TrainedModelRepository.class)
                .loadOrTrain(skill, InteractionModel.EMPTY, Locale.ITALY, "", encoder);
    }
}
