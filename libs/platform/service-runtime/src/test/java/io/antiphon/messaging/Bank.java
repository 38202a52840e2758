package io.antiphon.messaging;

import io.antiphon.messages.Command;
import io.antiphon.messages.DataSubject;
import io.antiphon.messages.Done;
import io.antiphon.messages.Fact;
import io.antiphon.messages.Message;
import io.antiphon.messages.Query;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import org.springframework.jdbc.core.simple.JdbcClient;

/**
 * A small service for testing the messaging library. A test controls a handler by registering a hook that the handler
 * runs.
 */
final class Bank {

    static final Map<String, Runnable> HOOKS = new ConcurrentHashMap<>();

    @Message(owner = "bank", name = "Deposit")
    record Deposit(String key, int amount, String hook) implements Command<Integer> {

        Deposit(String key, int amount) {
            this(key, amount, "");
        }

        @Override
        public DataSubject subject() {
            return DataSubject.of("bank", key);
        }
    }

    /** A deposit in another lane, which simulates a second instance that has taken over the account. */
    @Message(owner = "bank", name = "DepositElsewhere")
    record DepositElsewhere(String key, int amount) implements Command<Integer> {
        @Override
        public DataSubject subject() {
            return DataSubject.of("bank", key);
        }

        @Override
        public String lane() {
            return "elsewhere " + key;
        }
    }

    @Message(owner = "bank", name = "Erase")
    record Erase(String key) implements Command<Done> {
        @Override
        public DataSubject subject() {
            return DataSubject.of("bank", key);
        }
    }

    @Message(owner = "bank", name = "Balance")
    record Balance(String key) implements Query<Integer> {}

    @Message(owner = "bank", name = "Echo")
    record Echo(String key, String text) implements Query<String> {}

    @Message(owner = "bank", name = "Deposited")
    record Deposited(String key, int balance) implements Fact {
        @Override
        public DataSubject subject() {
            return DataSubject.of("bank", key);
        }
    }

    private record Account(int balance, int version) {}

    private final JdbcClient jdbc;
    private final ErasureLog erasures;

    Bank(JdbcClient jdbc, ErasureLog erasures) {
        this.jdbc = jdbc;
        this.erasures = erasures;
    }

    static String registerHook(Runnable hook) {
        String name = UUID.randomUUID().toString();
        HOOKS.put(name, hook);
        return name;
    }

    static void runHook(String hook) {
        HOOKS.getOrDefault(hook, () -> {}).run();
    }

    @Handles
    Integer deposit(Deposit request, UnitOfWork work) {
        Account account = account(request.key());
        int balance = account.balance() + request.amount();
        work.writeGuarded("""
                insert into accounts as a (id, balance, version) values (?, ?, 1)
                on conflict (id) do update set balance = excluded.balance, version = a.version + 1 where a.version = ?""", request.key(), balance, account.version());
        work.publish(new Deposited(request.key(), balance));
        runHook(request.hook());
        return balance;
    }

    @Handles
    Integer depositElsewhere(DepositElsewhere request, UnitOfWork work) {
        return deposit(new Deposit(request.key(), request.amount()), work);
    }

    @Handles
    Done erase(Erase request, UnitOfWork work) {
        return work.inTransaction(() -> {
            erasures.erase(request.subject());
            jdbc.sql("delete from accounts where id = ?").param(request.key()).update();
            jdbc.sql("delete from audit where account = ?").param(request.key()).update();
            return Done.DONE;
        });
    }

    @Handles
    Integer balance(Balance request) {
        return account(request.key()).balance();
    }

    @Handles
    String echo(Echo request) {
        return request.text();
    }

    @Handles
    void audit(Deposited fact, UnitOfWork work) {
        runHook("audit " + fact.key() + " " + fact.balance());
        work.write("insert into audit (account, balance) values (?, ?)", fact.key(), fact.balance());
    }

    private Account account(String id) {
        return jdbc.sql("select balance, version from accounts where id = ?")
                .param(id)
                .query(Account.class)
                .optional()
                .orElse(new Account(0, 0));
    }
}
