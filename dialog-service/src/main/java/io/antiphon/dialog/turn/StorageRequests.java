package io.antiphon.dialog.turn;

import io.antiphon.dialog.storage.SkillStorage;
import io.antiphon.dialog.storage.StorageCaller;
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

/** Checks the token of a storage call, finds the turn that it is made in, and runs it in a transaction. */
@Component
class StorageRequests {

    private final SkillStorage storage;
    private final OpenTurns openTurns;
    private final UserStateRepository states;
    private final ErasureLog erasures;
    private final TransactionRunner transactions;
    private final Encryptor encryptor;

    StorageRequests(
            SkillStorage storage,
            OpenTurns openTurns,
            UserStateRepository states,
            ErasureLog erasures,
            TransactionRunner transactions,
            Encryptor encryptor) {
        this.storage = storage;
        this.openTurns = openTurns;
        this.states = states;
        this.erasures = erasures;
        this.transactions = transactions;
        this.encryptor = encryptor;
    }

    /** A read may store what it has shown of a table's key. Doing that twice is harmless, so it needs no receipt. */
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

    /** The check of the token holds off an erasure until the transaction's writes are there to erase. */
    private StorageCaller caller(StorageCall call) {
        TokenGrant.ForUser grant = call.user();
        if (erasures.erasedSince(call.subject(), call.issuedAt())) {
            throw grant == null ? SkillRef.revokedTokenError() : UserRef.revokedTokenError();
        }
        Function<ObjectNode, Optional<String>> sizeFault = data -> states.sizeError("user data", data);
        if (grant == null) {
            return new StorageCaller(states.revisionOf(call.skill()).pk(), null, null, sizeFault);
        }
        UserState user = states.loadFollowingLink(UserRef.of(grant));
        return new StorageCaller(
                user.skill().pk(), user.user().userId(), openTurns.of(grant).orElse(null), sizeFault);
    }
}
