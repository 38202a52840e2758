package io.antiphon.dialog.storage;

import io.antiphon.storage.AwsException;
import io.antiphon.storage.AwsHost;
import io.antiphon.storage.AwsRequest;
import io.antiphon.storage.AwsResponse;
import io.antiphon.storage.UserIds;
import io.antiphon.storage.dynamodb.DynamoDb;
import io.antiphon.storage.s3.ObjectStore;
import io.antiphon.storage.s3.S3;
import io.antiphon.storage.value.ItemLimit;
import java.time.Clock;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Answers the requests of skills' AWS SDKs. */
@Component
public class SkillStorage {

    private final JdbcClient jdbc;
    private final UserEntries users;
    private final StorageProperties limits;
    private final Clock clock;

    SkillStorage(JdbcClient jdbc, UserEntries users, StorageProperties limits, Clock clock) {
        this.jdbc = jdbc;
        this.users = users;
        this.limits = limits;
        this.clock = clock;
    }

    /** Call it in a transaction, and roll that back if it throws an {@link AwsException}. */
    public AwsResponse answer(StorageCaller caller, AwsRequest request) {
        long skillPk = caller.skillPk();
        var entries = new Entries(jdbc, skillPk);
        var records = new AdapterRecords(jdbc, caller, !request.onlyReads());
        Supplier<UserIds> writer =
                () -> caller.userId() == null ? UserIds.NOBODY : users.idsOf(skillPk, caller.userId());
        if (!request.onlyReads()) {
            entries.lock();
        }
        AwsHost host = AwsHost.parse(request.host());
        AwsResponse response;
        if (host.isDynamoDb()) {
            var items = new AdapterItems(
                    new StoredItems(jdbc, skillPk, entries, writer, limits.maxTables()), entries, records);
            response = new DynamoDb(items, new ItemLimit(limits.maxItem().toBytes())).answer(request);
        } else if (host.isS3()) {
            var objects = new AdapterObjects(new StoredObjects(jdbc, skillPk, entries, writer, clock), records, clock);
            response = new S3(objects, limits.maxObject().toBytes()).answer(request);
        } else {
            throw AwsException.unsupported(
                    "The AWS service %s (%s)".formatted(host.service().toUpperCase(Locale.ROOT), request.host()));
        }
        entries.saveUsage(limits.maxTotal().toBytes());
        records.announceChanges();
        return response;
    }

    Optional<ObjectStore.Found> findObject(long skillPk, String bucket, String key) {
        var stored = new StoredObjects(jdbc, skillPk, new Entries(jdbc, skillPk), () -> UserIds.NOBODY, clock);
        return new AdapterObjects(stored, new AdapterRecords(jdbc, StorageCaller.platform(skillPk), false), clock)
                .find(bucket, key);
    }
}
