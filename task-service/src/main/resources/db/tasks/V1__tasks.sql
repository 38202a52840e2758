-- A skill is its partner's id, a slash and its own. created_at is the real time of a row's cause, and all other times are the platform's.

create table catalogue (
    pk         bigint generated always as identity primary key,
    skill      text collate "C" not null,
    partner_id text collate "C" not null,
    name       text collate "C" not null,
    version    integer          not null,
    listed     boolean          not null, -- for other partners too
    words      text             not null, -- in lower case, to search
    task       json             not null,
    created_at timestamptz      not null,
    unique (skill, name, version)
);
create index on catalogue (name, version);

create table connections (
    pk         bigint generated always as identity primary key,
    skill      text collate "C" not null,
    user_id    text collate "C" not null,
    id         text collate "C" not null,
    way        text             not null,
    request    json             not null,
    completion json, -- null until it has ended
    history    jsonb            not null,
    created_at timestamptz      not null,
    expires_at timestamptz      not null,
    unique (skill, user_id, id)
);
create index on connections (expires_at);

-- Tasks that are still to be started: a routine's again and again, and a timer's once.
create table launches (
    pk           bigint generated always as identity primary key,
    skill        text collate "C" not null,
    user_id      text collate "C" not null,
    way          text             not null,
    id           text collate "C" not null,
    request      json             not null,
    trigger      json,
    due_at       timestamptz, -- null once a routine has run for the last time
    leased_until timestamptz, -- real time
    created_at   timestamptz      not null,
    unique (skill, user_id, way, id)
);
create index on launches (due_at) where due_at is not null;
