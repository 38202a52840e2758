-- A skill is its partner's id, a slash and its own. created_at is the real time of a row's cause,
-- and all other times are the platform's.

create table inboxes (
    skill         text collate "C" not null,
    user_id       text collate "C" not null,
    -- Its row lock makes an inbox's items commit in the order of their positions, so a reader that has seen one has
    -- seen all before it. Positions are no lower than the time in milliseconds, so they still rise once the row has gone.
    last_position bigint           not null,
    notified      integer          not null, -- on the day that ends at expires_at
    expires_at    timestamptz      not null,
    primary key (skill, user_id)
);
create index on inboxes (expires_at);

create table inbox_items (
    skill      text collate "C" not null,
    user_id    text collate "C" not null,
    key        text collate "C" not null, -- an item with the same key and a later version takes this one's place
    version    timestamptz      not null,
    id         uuid             not null default gen_random_uuid(),
    position   bigint           not null,
    type       text             not null,
    text       text             not null,
    source_id  text             not null,
    time       timestamptz      not null,
    read       boolean          not null default false,
    pushed_on  text[]           not null, -- channels
    created_at timestamptz      not null,
    expires_at timestamptz      not null,
    primary key (skill, user_id, key)
);
create index on inbox_items (expires_at);

-- Identities that have just been linked to a user, for what was addressed to them a moment before.
create table moves (
    skill      text collate "C" not null,
    identity   text collate "C" not null,
    user_id    text collate "C" not null,
    created_at timestamptz      not null,
    expires_at timestamptz      not null,
    primary key (skill, identity)
);

create table published_events (
    skill        text collate "C" not null,
    user_id      text collate "C" not null, -- empty for a multicast
    reference_id text collate "C" not null,
    development  boolean          not null,
    version      timestamptz      not null,
    created_at   timestamptz      not null,
    expires_at   timestamptz      not null,
    primary key (skill, user_id, reference_id, development)
);
create index on published_events (expires_at);

create table multicasts (
    pk           bigint generated always as identity primary key,
    skill        text collate "C" not null,
    event        json             not null,
    last_user_id text collate "C" not null default '',
    reached      bigint           not null default 0,
    done         boolean          not null default false,
    free_at      timestamptz      not null, -- real time at which an instance may take its next page
    created_at   timestamptz      not null,
    expires_at   timestamptz      not null
);
create index on multicasts (free_at) where not done;
create index on multicasts (skill);

create table webhooks (
    partner_id            text   not null,
    id                    text   not null,
    url                   text   not null,
    kinds                 text[] not null,
    skill_id              text,
    disabled              boolean not null default false,
    secret                text   not null, -- encrypted
    previous_secret       text,
    previous_secret_until timestamptz, -- real time
    primary key (partner_id, id)
);

create table deliveries (
    pk           bigint generated always as identity primary key,
    id           uuid             not null unique default gen_random_uuid(),
    partner_id   text collate "C" not null,
    skill        text collate "C" not null,
    user_id      text collate "C" not null, -- empty if it is about no user
    kind         text             not null,
    receiver     text             not null,
    queue        text collate "C" not null, -- all that wait for the same receiver
    type         text             not null,
    payload      json             not null,
    traceless    boolean          not null, -- whether it is deleted as soon as it has an outcome
    state        text             not null default 'PENDING',
    failures     integer          not null default 0, -- since it was made or replayed
    tries        jsonb            not null default '[]',
    due_at       timestamptz      not null,
    give_up_at   timestamptz      not null,
    leased_until timestamptz, -- real time
    created_at   timestamptz      not null,
    expires_at   timestamptz -- null while it is pending
);
create index on deliveries (queue, due_at, pk) where state = 'PENDING';
create index on deliveries (skill, user_id, queue, pk) where state = 'PENDING';
create index on deliveries (partner_id, pk);
create index on deliveries (partner_id, pk) where state = 'FAILED';
create index on deliveries (skill, user_id);
create index on deliveries (expires_at) where expires_at is not null;
