-- From now on a user has a row here from their first turn.
alter table consents
    add column tester      boolean not null default false,
    add column locale      text, -- of their last turn
    add column inbox_heard bigint  not null default 0; -- the position up to which a turn has read their inbox to them

create index subscribers on consents (skill_pk, user_id) where 'alexa::devices:all:notifications:write' = any (permissions);
create index testers on consents (skill_pk, user_id) where tester;
