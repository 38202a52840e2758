-- It goes into the ids of default lists, so that those of two installations differ.
create table installation as select gen_random_uuid() as id;

-- Its row lock makes a household's changes commit in the order of their numbers, so a cursor skips none.
create table households (
    pk         bigint generated always as identity primary key,
    partner_id text collate "C" not null,
    id         text collate "C" not null,
    seq        bigint           not null default 0, -- of its last change
    forgotten  bigint           not null default 0, -- the number up to which tombstones have been dropped
    items      bigint           not null default 0,
    created_at timestamptz      not null, -- the real time of its cause
    unique (partner_id, id)
) with (fillfactor = 70);

-- Lists and items, each as it is now. Times are the platform's.
create table entries (
    household_pk bigint           not null references households on delete cascade,
    id           text collate "C" not null,
    list_id      text collate "C", -- null for a list
    text         text             not null,
    done         boolean          not null,
    version      bigint           not null,
    list_version bigint           not null,
    text_version bigint           not null,
    done_version bigint           not null,
    created      timestamptz      not null,
    ordinal      bigint           not null,
    updated      timestamptz      not null,
    client_id    text,
    change_id    text,
    seq          bigint           not null,
    deleted      boolean          not null,
    primary key (household_pk, id)
);
create index feed on entries (household_pk, seq);
create index pages on entries (household_pk, list_id, done, created, ordinal) where not deleted and list_id is not null;
create index lists_of_household on entries (household_pk, ordinal) where not deleted and list_id is null;
create index lists_by_id on entries (id) where not deleted and list_id is null;
create index tombstones on entries (household_pk, seq) where deleted;
create index tombstones_by_age on entries (updated) where deleted;

create table pushed_changes (
    household_pk bigint           not null references households on delete cascade,
    client_id    text collate "C" not null,
    change_id    text collate "C" not null,
    outcome      json             not null,
    expires_at   timestamptz      not null,
    primary key (household_pk, client_id, change_id)
);
create index on pushed_changes (expires_at);

create table mirrors (
    pk            bigint generated always as identity primary key,
    household_pk  bigint      not null unique references households on delete cascade,
    url           text        not null,
    credentials   text        not null, -- encrypted JSON
    events_secret text        not null unique, -- hashed
    sent_seq      bigint      not null default 0, -- our changes up to this number have been dealt with
    round         bigint      not null default 0, -- of reconciliation
    round_seq     bigint      not null default 0, -- our last change before that round
    wanted        boolean     not null default true,
    reconcile_at  timestamptz not null,
    not_before    timestamptz not null,
    failures      integer     not null default 0,
    in_sending    boolean     not null default false, -- whether one of those was, so that a read does not end them
    error         text,
    lease         uuid,
    leased_until  timestamptz -- real time
);
create index on mirrors (not_before) where wanted;
create index on mirrors (reconcile_at);
create index on mirrors (leased_until) where lease is not null;

-- What both sides had when they last agreed on a list or an item.
create table mirror_links (
    mirror_pk      bigint           not null references mirrors on delete cascade,
    id             text collate "C" not null,
    list_id        text collate "C",
    text           text             not null,
    done           boolean          not null,
    remote_list    text collate "C" not null, -- empty for a list
    remote_id      text collate "C", -- null while it is not known whether the remote has created it
    remote_version bigint           not null,
    sent_text      text, -- of an update whose answer has not come
    sent_done      boolean,
    round          bigint           not null, -- in which the remote was last seen to have it
    primary key (mirror_pk, id),
    unique (mirror_pk, remote_list, remote_id)
);
create index on mirror_links (mirror_pk) where remote_id is null;

-- What is still to be read from a remote.
create table mirror_tasks (
    pk          bigint generated always as identity primary key,
    mirror_pk   bigint  not null references mirrors on delete cascade,
    kind        text    not null,
    remote_list text    not null,
    part        text    not null, -- an item's id, or a page's token
    asked       integer not null default 1,
    unique (mirror_pk, kind, remote_list, part)
);
create index on mirror_tasks (mirror_pk, pk);

create table mirror_reports (
    pk         bigint generated always as identity primary key,
    mirror_pk  bigint      not null references mirrors on delete cascade,
    report     json        not null,
    refused_id text, -- the list or item of ours that the remote does not take
    expires_at timestamptz not null,
    unique (mirror_pk, refused_id)
);
create index on mirror_reports (expires_at);
