-- A subject is a path of hashes. In the "C" collation, a subject and all within it form one range of an index.

create table receipts (
    subject    text collate "C" not null,
    id         text collate "C" not null,
    answer     bytea            not null,
    expires_at timestamptz      not null,
    primary key (subject, id)
);
create index on receipts (expires_at);

-- Rows come and go all day, and the relay reads from the oldest, past those that are dead.
create table outbox (
    id          bigint generated always as identity primary key,
    dead_letter boolean     not null,
    key         text        not null,
    envelope    bytea       not null,
    body        bytea, -- null is a tombstone
    created_at  timestamptz not null default now()
) with (autovacuum_vacuum_scale_factor = 0, autovacuum_vacuum_threshold = 2000);

-- Which records of the dead-letter topic are about whom, so that they can be erased.
create table dead_letters (
    subject    text collate "C" not null,
    id         text collate "C" not null,
    expires_at timestamptz      not null,
    primary key (subject, id)
);

create table erasures (
    subject    text collate "C" primary key,
    erased_at  timestamptz not null,
    expires_at timestamptz not null
);
create index on erasures (expires_at);

create function lock_for_erasure(subject text) returns void language sql as $$
    select pg_advisory_xact_lock('erasures'::regclass::oid::int, hashtext(subject));
$$;

-- Waits for an erasure that is under way, and holds off the next one until the caller's transaction ends.
-- So a write that is guarded by this either is refused or is seen, and deleted, by the erasure.
create function erased_since(lineage text[], since timestamptz) returns boolean language plpgsql as $$
begin
    perform pg_advisory_xact_lock_shared('erasures'::regclass::oid::int, hashtext(path)) from unnest(lineage) path;
    return exists (select from erasures where subject = any (lineage) and erased_at >= since);
end
$$;
