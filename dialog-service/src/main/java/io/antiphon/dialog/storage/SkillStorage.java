package io.antiphon.dialog.storage;

import io.antiphon.storage.AwsException;
import io.antiphon.storage.AwsHost;
import io.antiphon.storage.AwsRequest;
import io.antiphon.storage.AwsResponse;
import io.antiphon.storage.StorageUserIds;
import io.antiphon.storage.dynamodb.DynamoDbApi;
import io.antiphon.storage.s3.ObjectStore;
import io.antiphon.storage.s3.S3Api;
import io.antiphon.storage.value.ItemSizeLimit;
import java.time.Clock;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Answers the DynamoDB and S3 requests that skills send with an AWS SDK. */
@Component
public class SkillStorage {

    private final JdbcClient jdbc;
    private final StorageExportErasureRepository users;
    private final StorageProperties limits;
    private final Clock clock;

    SkillStorage(JdbcClient jdbc, StorageExportErasureRepository users, StorageProperties limits, Clock clock) {
        this.jdbc = jdbc;
        this.users = users;
        this.limits = limits;
        this.clock = clock;
    }

    /** Call this in a transaction, and roll the transaction back if this throws an {@link AwsException}. */
    public AwsResponse answer(StorageRequestContext caller, AwsRequest request) {
        long skillPk = caller.skillPk();
        var entries = new StorageEntryRepository(jdbc, skillPk);
        var records = new PersistentAttributesRepository(jdbc, caller, !request.onlyReads());
        Supplier<StorageUserIds> writer =
                () -> caller.userId() == null ? StorageUserIds.NOBODY : users.idsOf(skillPk, caller.userId());
        if (!request.onlyReads()) {
            entries.lock();
        }
        AwsHost host = AwsHost.parse(request.host());
        AwsResponse response;
        if (host.isDynamoDb()) {
            var items = new PersistentAttributesItemStore(
                    new PostgresItemStore(jdbc, skillPk, entries, writer, limits.maxTables()), entries, records);
            response = new DynamoDbApi(items, new ItemSizeLimit(limits.maxItem().toBytes())).handle(request);
        } else if (host.isS3()) {
            var objects = new PersistentAttributesObjectStore(
                    new PostgresObjectStore(jdbc, skillPk, entries, writer, clock), records, clock);
            response = new S3Api(objects, limits.maxObject().toBytes()).handle(request);
        } else {
            throw AwsException.unsupported(
                    "The AWS service %s (%s)".formatted(host.service().toUpperCase(Locale.ROOT), request.host()));
        }
        entries.saveUsage(limits.maxTotal().toBytes());
        records.syncWithRunningTurns();
        return response;
    }

    Optional<ObjectStore.StoredObject> findObject(long skillPk, String bucket, String key) {
        var stored = new PostgresObjectStore(
                jdbc, skillPk, new StorageEntryRepository(jdbc, skillPk), () -> StorageUserIds.NOBODY, clock);
        return new PersistentAttributesObjectStore(
                        stored,
                        new PersistentAttributesRepository(jdbc, StorageRequestContext.platform(skillPk), false),
                        clock)
                .find(bucket, key);
    }
}
