create table accounts (
    id      text primary key,
    balance integer not null check (balance >= 0),
    version integer not null,
    tx      text    not null default pg_current_xact_id()::text
);

create table audit (
    seq     bigint generated always as identity,
    account text    not null,
    balance integer not null
);
