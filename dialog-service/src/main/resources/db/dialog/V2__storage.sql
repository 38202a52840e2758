-- What a skill stores through the DynamoDB and S3 protocols, and the media files of its package.

create table storage_tables (
    skill_pk   bigint           not null references skills on delete cascade,
    name       text collate "C" not null,
    definition json             not null, -- what is known of its key and its indexes
    primary key (skill_pk, name)
);

create table storage_entries (
    id         bigint generated always as identity primary key, -- in the order of writing
    skill_pk   bigint           not null references skills on delete cascade,
    container  text collate "C" not null, -- a table, a bucket or the media folder, such as dynamodb:scores
    key        bytea            not null,
    superseded boolean          not null default false, -- replaced under a guessed key, and kept until the key is certain
    key_texts  text[]           not null, -- where to look for a user's id
    owner      text, -- the id of the user who created it, if that id is in its key
    size       bigint           not null, -- what it counts towards the skill's limit
    summary    json, -- an object's headers, entity tag and time
    content    bytea            not null
);
create unique index on storage_entries (skill_pk, container, key) where not superseded;
create index on storage_entries (skill_pk, container, id);
-- Without compression, a range of a large file can be read alone.
alter table storage_entries alter column content set storage external;

create table storage_usage (
    skill_pk bigint not null primary key references skills on delete cascade,
    bytes    bigint not null
) with (fillfactor = 50);
