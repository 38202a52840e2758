package io.antiphon.messages.storage;

import io.antiphon.messages.DataSubject;
import io.antiphon.messages.EncryptedText;
import io.antiphon.messages.SkillRef;
import io.antiphon.messages.TokenGrant;
import io.antiphon.messages.UserRef;
import io.antiphon.secrets.Encryptor;
import io.antiphon.secrets.PlatformSecret;
import io.antiphon.secrets.Secrets;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A request from a skill's AWS SDK to the skill storage, together with the caller's identity.
 *
 * <p>The response to a write is stored in its receipt, and may contain any user's data. It is therefore encrypted with
 * a key that exists only in this call, so the stored copy cannot be read after Kafka has deleted the request.
 *
 * @param user null if the skill calls with its own credentials, outside any request
 * @param issuedAt when the caller's token was issued
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and too large to copy.
public record StorageCall(
        SkillRef skill,
        TokenGrant.@Nullable ForUser user,
        Instant issuedAt,
        byte[] sealedRequest,
        EncryptedText answerKey) {

    @SuppressWarnings("ArrayRecordComponent") // Never compared, and too large to copy.
    public record Answer(byte[] sealedResponse) {}

    public static StorageCall of(TokenGrant grant, byte[] request, Encryptor encryptor) {
        return new StorageCall(
                SkillRef.of(grant),
                grant instanceof TokenGrant.ForUser user ? user : null,
                grant.issuedAt(),
                encryptor.encrypt(request),
                encryptor.encrypt(Secrets.generate("", 32)));
    }

    public Answer encryptAnswer(byte[] response, Encryptor encryptor) {
        return new Answer(answerEncryptor(encryptor).encrypt(response));
    }

    public byte[] decryptAnswer(Answer answer, Encryptor encryptor) {
        return answerEncryptor(encryptor).decrypt(answer.sealedResponse());
    }

    public DataSubject subject() {
        return user == null ? skill.subject() : UserRef.of(user).subject();
    }

    /** A call with a user's token reaches the instance that runs that user's turns. */
    String key() {
        return user == null ? skill.path() : UserRef.of(user).key();
    }

    private Encryptor answerEncryptor(Encryptor encryptor) {
        return new Encryptor(new PlatformSecret(encryptor.decrypt(answerKey), List.of()));
    }
}
