package io.antiphon.dialog.skillcall;

import io.antiphon.dialog.storage.SkillStorage;
import io.antiphon.dialog.storage.StorageRequestContext;
import io.antiphon.dialog.user.UserState;
import io.antiphon.dialog.user.UserStateRepository;
import io.antiphon.messages.SkillRef;
import io.antiphon.messages.TokenGrant;
import io.antiphon.messages.UserRef;
import io.antiphon.messages.storage.ReadStorage;
import io.antiphon.messages.storage.StorageCall;
import io.antiphon.messages.storage.WriteStorage;
import io.antiphon.messaging.ErasureLog;
import io.antiphon.messaging.Handles;
import io.antiphon.messaging.TransactionRunner;
import io.antiphon.messaging.UnitOfWork;
import io.antiphon.secrets.Encryptor;
import io.antiphon.storage.AwsException;
import io.antiphon.storage.AwsRequest;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.springframework.stereotype.Component;
import tools.jackson.databind.node.ObjectNode;

/** Answers a skill's DynamoDB or S3 request: checks its token, finds the running skill call, and opens a transaction. */
@Component
class StorageRequestHandler {

    private final SkillStorage storage;
    private final RunningCallRegistry runningCalls;
    private final UserStateRepository users;
    private final ErasureLog erasures;
    private final TransactionRunner transactions;
    private final Encryptor encryptor;

    StorageRequestHandler(
            SkillStorage storage,
            RunningCallRegistry runningCalls,
            UserStateRepository users,
            ErasureLog erasures,
            TransactionRunner transactions,
            Encryptor encryptor) {
        this.storage = storage;
        this.runningCalls = runningCalls;
        this.users = users;
        this.erasures = erasures;
        this.transactions = transactions;
        this.encryptor = encryptor;
    }

    /**
     * A read may store the key that it guessed for a table. Storing the key twice is harmless, so a read can still be a
     * query and not a command.
     */
    @Handles
    StorageCall.Answer read(ReadStorage request) {
        return answer(request.call(), transactions::run);
    }

    @Handles
    StorageCall.Answer write(WriteStorage request, UnitOfWork work) {
        return answer(request.call(), work::inTransaction);
    }

    private StorageCall.Answer answer(
            StorageCall call, Function<Supplier<StorageCall.Answer>, StorageCall.Answer> transaction) {
        AwsRequest request = AwsRequest.fromBytes(encryptor.decrypt(call.sealedRequest()));
        try {
            return transaction.apply(() ->
                    call.encryptAnswer(storage.answer(caller(call), request).toBytes(), encryptor));
        } catch (AwsException e) {
            return call.encryptAnswer(e.responseTo(request).toBytes(), encryptor);
        }
    }

    /** Checking the token takes a lock, so an erasure waits for this transaction and then deletes what it wrote. */
    private StorageRequestContext caller(StorageCall call) {
        TokenGrant.ForUser grant = call.user();
        if (erasures.erasedSince(call.subject(), call.issuedAt())) {
            throw grant == null ? SkillRef.revokedTokenError() : UserRef.revokedTokenError();
        }
        Function<ObjectNode, Optional<String>> sizeError = data -> users.sizeError("user data", data);
        if (grant == null) {
            return new StorageRequestContext(users.revisionOf(call.skill()).pk(), null, null, sizeError);
        }
        UserState user = users.loadFollowingLink(UserRef.of(grant));
        return new StorageRequestContext(
                user.skill().pk(),
                user.user().userId(),
                runningCalls.find(grant).orElse(null),
                sizeError);
    }
}
