-- The id of the household that a user is in until their partner puts them in another.
create function own_household(user_id text) returns text language sql immutable as $$
    select 'household_' || left(encode(sha256(convert_to(user_id, 'UTF8')), 'hex'), 32);
$$;
create index on consents (own_household(user_id));

alter table users add column household_id text;
update users set household_id = preferences ->> 'householdId' where preferences::text like '%"householdId":"%';
create index on users (partner_id, household_id) where household_id is not null;
