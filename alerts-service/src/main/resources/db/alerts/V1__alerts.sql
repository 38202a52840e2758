-- A skill is its partner's id, a slash and its own. created_at is the real time of a row's cause, and all other times are the platform's.

create table alerts (
    id         uuid primary key,
    ordinal    bigint generated always as identity,
    skill      text collate "C" not null,
    user_id    text collate "C" not null,
    kind       text             not null,
    state      json             not null, -- an io.antiphon.alerting.Alert, from which due_at and expires_at follow
    due_at     timestamptz,
    created_at timestamptz      not null,
    expires_at timestamptz
);
create index on alerts (skill, user_id);
create index on alerts (due_at) where due_at is not null;
create index on alerts (expires_at) where expires_at is not null;

-- What we have heard of the reminders that ring at Amazon. Its times order that news, which may arrive in any order.
create table amazon_reminders (
    skill      text collate "C" not null,
    user_id    text collate "C" not null,
    token      text collate "C" not null,
    status     text             not null, -- DELETED stays for a while, so that late news brings nothing back
    status_at  timestamptz      not null,
    details    json,
    details_at timestamptz,
    created_at timestamptz      not null,
    expires_at timestamptz,
    primary key (skill, user_id, token)
);
create index on amazon_reminders (expires_at) where expires_at is not null;
