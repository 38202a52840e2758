package io.antiphon.messages.storage;

import io.antiphon.messages.SkillRef;
import io.antiphon.messages.UserRef;
import io.antiphon.messages.Subject;
import io.antiphon.messages.Grant;
import io.antiphon.secrets.PlatformSecret;
import io.antiphon.messages.Sealed;
import io.antiphon.secrets.Secrets;
import io.antiphon.secrets.Vault;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A request that a skill's AWS SDK made, and who made it.
 *
 * <p>The answer to a write is stored, and it may hold any user's data. It is therefore encrypted with a key that exists
 * only for this call, so the stored copy cannot be read once the request has left Kafka.
 *
 * @param user null if the skill calls with its own credentials, outside any request
 * @param issuedAt when the caller's token was issued
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and too large to copy.
public record StorageCall(
        SkillRef skill, Grant.@Nullable ForUser user, Instant issuedAt, byte[] sealedRequest, Sealed answerKey) {

    @SuppressWarnings("ArrayRecordComponent") // Never compared, and too large to copy.
    public record Answer(byte[] sealedResponse) {}

    public static StorageCall of(Grant grant, byte[] request, Vault vault) {
        return new StorageCall(
                SkillRef.of(grant),
                grant instanceof Grant.ForUser user ? user : null,
                grant.issuedAt(),
                vault.seal(request),
                vault.seal(Secrets.generate("", 32)));
    }

    public Answer seal(byte[] response, Vault vault) {
        return new Answer(answerVault(vault).seal(response));
    }

    public byte[] open(Answer answer, Vault vault) {
        return answerVault(vault).open(answer.sealedResponse());
    }

    public Subject subject() {
        return user == null ? skill.subject() : UserRef.of(user).subject();
    }

    /** A call with a user's token reaches the instance that runs that user's turns. */
    String key() {
        return user == null ? skill.path() : UserRef.of(user).key();
    }

    private Vault answerVault(Vault vault) {
        return new Vault(new PlatformSecret(vault.open(answerKey), List.of()));
    }
}
