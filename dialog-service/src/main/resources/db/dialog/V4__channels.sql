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

create or replace view known_users as
select s.partner_id, held.user_id
from skills s
join (
    select skill_pk, user_id from consents
    union all select skill_pk, user_id from user_data
    union all select skill_pk, user_id from conversations
    union all select skill_pk, user_id from addresses
) held on held.skill_pk = s.pk;
