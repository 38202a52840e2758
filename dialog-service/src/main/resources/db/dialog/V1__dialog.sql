create table skills (
    pk              bigint generated always as identity primary key,
    revision        integer     not null,
    id              text        not null unique,
    partner_id      text        not null,
    client_id       text        not null unique,
    client_secret   text        not null, -- encrypted
    previous_secret text, -- encrypted
    previous_until  timestamptz not null,
    version         integer     not null,
    locales         text[]      not null,
    endpoint        text,
    published_at    timestamptz not null
);
create index on skills (partner_id);

create table skill_versions (
    skill_pk bigint  not null references skills on delete cascade,
    version  integer not null,
    package  bytea   not null, -- an encrypted zip, without code
    primary key (skill_pk, version)
);

create table channel_settings (
    skill_pk bigint not null references skills on delete cascade,
    channel  text   not null,
    settings text   not null, -- encrypted JSON
    primary key (skill_pk, channel)
);

-- Spares each instance the training of a skill's classifiers. A row that is missing or stale is computed afresh.
create table learnt_models (
    skill_pk bigint not null references skills on delete cascade,
    locale   text   not null,
    learnt   bytea  not null,
    primary key (skill_pk, locale)
);

create table skill_data (
    skill_pk bigint           not null references skills on delete cascade,
    name     text collate "C" not null,
    value    json             not null,
    primary key (skill_pk, name)
) with (fillfactor = 50);

create table changed_replies (
    skill_pk bigint not null references skills on delete cascade,
    locale   text   not null,
    views    text   not null, -- JSON
    primary key (skill_pk, locale)
);

-- The JSON columns are json and not jsonb, which would reorder a skill's keys and refuse \u0000 in its strings.

create table users (
    partner_id   text             not null,
    user_id      text collate "C" not null,
    preferences  json             not null,
    revision     bigint           not null,
    household_id text,
    primary key (partner_id, user_id)
);
create index on users (partner_id, household_id) where household_id is not null;

-- The id of the household that a user is in until their partner puts them in another.
create function own_household(user_id text) returns text language sql immutable as $$
    select 'household_' || left(encode(sha256(convert_to(user_id, 'UTF8')), 'hex'), 32);
$$;

-- A user has a row here from their first turn.
create table consents (
    skill_pk         bigint           not null references skills on delete cascade,
    user_id          text collate "C" not null,
    permissions      text[]           not null,
    access_token     text, -- encrypted
    refresh_token    text, -- encrypted
    token_expires_at timestamptz,
    tester           boolean          not null default false,
    locale           text, -- of their last turn
    inbox_heard      bigint           not null default 0, -- the position up to which a turn has read their inbox to them
    primary key (skill_pk, user_id)
);
create index subscribers on consents (skill_pk, user_id) where 'alexa::devices:all:notifications:write' = any (permissions);
create index testers on consents (skill_pk, user_id) where tester;
create index on consents (own_household(user_id));

create table user_data (
    skill_pk bigint           not null references skills on delete cascade,
    user_id  text collate "C" not null,
    data     json             not null,
    revision bigint           not null,
    primary key (skill_pk, user_id)
) with (fillfactor = 80); -- room to update a row on its own page

create table conversations (
    skill_pk   bigint           not null references skills on delete cascade,
    user_id    text collate "C" not null,
    state      json             not null,
    expires_at timestamptz      not null, -- when to look at it next; the expiry itself is in the state
    revision   bigint           not null,
    primary key (skill_pk, user_id)
);
create index on conversations (expires_at);

-- The ids under which channels know a partner's user.
create table identities (
    partner_id text             not null,
    identity   text collate "C" not null,
    user_id    text collate "C" not null,
    primary key (partner_id, identity),
    foreign key (partner_id, user_id) references users on delete cascade
);
create index on identities (partner_id, user_id);

-- As erased_since does for an erasure: a write that is guarded by this either is refused or is seen, and moved, by the link.
create function is_linked(partner text, id text) returns boolean language plpgsql as $$
begin
    if strpos(id, ':') = 0 then
        return false;
    end if;
    perform pg_advisory_xact_lock_shared('identities'::regclass::oid::int, hashtext(partner || '/' || id));
    return exists (select from identities where partner_id = partner and identity = id);
end
$$;

-- Where a user can be written to when they are not talking.
create table addresses (
    skill_pk bigint           not null references skills on delete cascade,
    user_id  text collate "C" not null,
    channel  text             not null,
    address  text             not null, -- encrypted JSON, in the channel's own form
    primary key (skill_pk, user_id, channel)
);

create view known_users as
select s.partner_id, held.user_id
from skills s
join (
    select skill_pk, user_id from consents
    union all select skill_pk, user_id from user_data
    union all select skill_pk, user_id from conversations
    union all select skill_pk, user_id from addresses
) held on held.skill_pk = s.pk;
