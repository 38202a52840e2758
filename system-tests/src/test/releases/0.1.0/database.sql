SET statement_timeout = 0;
SET lock_timeout = 0;
SET idle_in_transaction_session_timeout = 0;
SET transaction_timeout = 0;
SET client_encoding = 'UTF8';
SET standard_conforming_strings = on;
SELECT pg_catalog.set_config('search_path', '', false);
SET check_function_bodies = false;
SET xmloption = content;
SET client_min_messages = warning;
SET row_security = off;
CREATE SCHEMA alerts;
CREATE SCHEMA dialog;
CREATE SCHEMA events;
CREATE SCHEMA gateway;
CREATE SCHEMA lists;
CREATE SCHEMA tasks;
CREATE FUNCTION alerts.erased_since(lineage text[], since timestamp with time zone) RETURNS boolean
    LANGUAGE plpgsql
    AS $$
begin
    perform pg_advisory_xact_lock_shared('erasures'::regclass::oid::int, hashtext(path)) from unnest(lineage) path;
    return exists (select from erasures where subject = any (lineage) and erased_at >= since);
end
$$;
CREATE FUNCTION alerts.lock_for_erasure(subject text) RETURNS void
    LANGUAGE sql
    AS $$
    select pg_advisory_xact_lock('erasures'::regclass::oid::int, hashtext(subject));
$$;
CREATE FUNCTION dialog.erased_since(lineage text[], since timestamp with time zone) RETURNS boolean
    LANGUAGE plpgsql
    AS $$
begin
    perform pg_advisory_xact_lock_shared('erasures'::regclass::oid::int, hashtext(path)) from unnest(lineage) path;
    return exists (select from erasures where subject = any (lineage) and erased_at >= since);
end
$$;
CREATE FUNCTION dialog.is_linked(partner text, id text) RETURNS boolean
    LANGUAGE plpgsql
    AS $$
begin
    if strpos(id, ':') = 0 then
        return false;
    end if;
    perform pg_advisory_xact_lock_shared('identities'::regclass::oid::int, hashtext(partner || '/' || id));
    return exists (select from identities where partner_id = partner and identity = id);
end
$$;
CREATE FUNCTION dialog.lock_for_erasure(subject text) RETURNS void
    LANGUAGE sql
    AS $$
    select pg_advisory_xact_lock('erasures'::regclass::oid::int, hashtext(subject));
$$;
CREATE FUNCTION dialog.own_household(user_id text) RETURNS text
    LANGUAGE sql IMMUTABLE
    AS $$
    select 'household_' || left(encode(sha256(convert_to(user_id, 'UTF8')), 'hex'), 32);
$$;
CREATE FUNCTION events.erased_since(lineage text[], since timestamp with time zone) RETURNS boolean
    LANGUAGE plpgsql
    AS $$
begin
    perform pg_advisory_xact_lock_shared('erasures'::regclass::oid::int, hashtext(path)) from unnest(lineage) path;
    return exists (select from erasures where subject = any (lineage) and erased_at >= since);
end
$$;
CREATE FUNCTION events.lock_for_erasure(subject text) RETURNS void
    LANGUAGE sql
    AS $$
    select pg_advisory_xact_lock('erasures'::regclass::oid::int, hashtext(subject));
$$;
CREATE FUNCTION gateway.erased_since(lineage text[], since timestamp with time zone) RETURNS boolean
    LANGUAGE plpgsql
    AS $$
begin
    perform pg_advisory_xact_lock_shared('erasures'::regclass::oid::int, hashtext(path)) from unnest(lineage) path;
    return exists (select from erasures where subject = any (lineage) and erased_at >= since);
end
$$;
CREATE FUNCTION gateway.lock_for_erasure(subject text) RETURNS void
    LANGUAGE sql
    AS $$
    select pg_advisory_xact_lock('erasures'::regclass::oid::int, hashtext(subject));
$$;
CREATE FUNCTION lists.erased_since(lineage text[], since timestamp with time zone) RETURNS boolean
    LANGUAGE plpgsql
    AS $$
begin
    perform pg_advisory_xact_lock_shared('erasures'::regclass::oid::int, hashtext(path)) from unnest(lineage) path;
    return exists (select from erasures where subject = any (lineage) and erased_at >= since);
end
$$;
CREATE FUNCTION lists.lock_for_erasure(subject text) RETURNS void
    LANGUAGE sql
    AS $$
    select pg_advisory_xact_lock('erasures'::regclass::oid::int, hashtext(subject));
$$;
CREATE FUNCTION tasks.erased_since(lineage text[], since timestamp with time zone) RETURNS boolean
    LANGUAGE plpgsql
    AS $$
begin
    perform pg_advisory_xact_lock_shared('erasures'::regclass::oid::int, hashtext(path)) from unnest(lineage) path;
    return exists (select from erasures where subject = any (lineage) and erased_at >= since);
end
$$;
CREATE FUNCTION tasks.lock_for_erasure(subject text) RETURNS void
    LANGUAGE sql
    AS $$
    select pg_advisory_xact_lock('erasures'::regclass::oid::int, hashtext(subject));
$$;
SET default_tablespace = '';
SET default_table_access_method = heap;
CREATE TABLE alerts.alerts (
    id uuid NOT NULL,
    ordinal bigint NOT NULL,
    skill text NOT NULL COLLATE pg_catalog."C",
    user_id text NOT NULL COLLATE pg_catalog."C",
    kind text NOT NULL,
    state json NOT NULL,
    due_at timestamp with time zone,
    created_at timestamp with time zone NOT NULL,
    expires_at timestamp with time zone
);
ALTER TABLE alerts.alerts ALTER COLUMN ordinal ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME alerts.alerts_ordinal_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE alerts.amazon_reminders (
    skill text NOT NULL COLLATE pg_catalog."C",
    user_id text NOT NULL COLLATE pg_catalog."C",
    token text NOT NULL COLLATE pg_catalog."C",
    status text NOT NULL,
    status_at timestamp with time zone NOT NULL,
    details json,
    details_at timestamp with time zone,
    created_at timestamp with time zone NOT NULL,
    expires_at timestamp with time zone
);
CREATE TABLE alerts.dead_letters (
    subject text NOT NULL COLLATE pg_catalog."C",
    id text NOT NULL COLLATE pg_catalog."C",
    expires_at timestamp with time zone NOT NULL
);
CREATE TABLE alerts.erasures (
    subject text NOT NULL COLLATE pg_catalog."C",
    erased_at timestamp with time zone NOT NULL,
    expires_at timestamp with time zone NOT NULL
);
CREATE TABLE alerts.flyway_schema_history (
    installed_rank integer NOT NULL,
    version character varying(50),
    description character varying(200) NOT NULL,
    type character varying(20) NOT NULL,
    script character varying(1000) NOT NULL,
    checksum integer,
    installed_by character varying(100) NOT NULL,
    installed_on timestamp without time zone DEFAULT now() NOT NULL,
    execution_time integer NOT NULL,
    success boolean NOT NULL
);
CREATE TABLE alerts.messaging_schema_history (
    installed_rank integer NOT NULL,
    version character varying(50),
    description character varying(200) NOT NULL,
    type character varying(20) NOT NULL,
    script character varying(1000) NOT NULL,
    checksum integer,
    installed_by character varying(100) NOT NULL,
    installed_on timestamp without time zone DEFAULT now() NOT NULL,
    execution_time integer NOT NULL,
    success boolean NOT NULL
);
CREATE TABLE alerts.outbox (
    id bigint NOT NULL,
    dead_letter boolean NOT NULL,
    key text NOT NULL,
    envelope bytea NOT NULL,
    body bytea,
    created_at timestamp with time zone DEFAULT now() NOT NULL
)
WITH (autovacuum_vacuum_scale_factor='0', autovacuum_vacuum_threshold='2000');
ALTER TABLE alerts.outbox ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME alerts.outbox_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE alerts.receipts (
    subject text NOT NULL COLLATE pg_catalog."C",
    id text NOT NULL COLLATE pg_catalog."C",
    answer bytea NOT NULL,
    expires_at timestamp with time zone NOT NULL
);
CREATE TABLE dialog.addresses (
    skill_pk bigint NOT NULL,
    user_id text NOT NULL COLLATE pg_catalog."C",
    channel text NOT NULL,
    address text NOT NULL
);
CREATE TABLE dialog.changed_replies (
    skill_pk bigint NOT NULL,
    locale text NOT NULL,
    views text NOT NULL
);
CREATE TABLE dialog.channel_settings (
    skill_pk bigint NOT NULL,
    channel text NOT NULL,
    settings text NOT NULL
);
CREATE TABLE dialog.consents (
    skill_pk bigint NOT NULL,
    user_id text NOT NULL COLLATE pg_catalog."C",
    permissions text[] NOT NULL,
    access_token text,
    refresh_token text,
    token_expires_at timestamp with time zone,
    tester boolean DEFAULT false NOT NULL,
    locale text,
    inbox_heard bigint DEFAULT 0 NOT NULL
);
CREATE TABLE dialog.conversations (
    skill_pk bigint NOT NULL,
    user_id text NOT NULL COLLATE pg_catalog."C",
    state json NOT NULL,
    expires_at timestamp with time zone NOT NULL,
    revision bigint NOT NULL
);
CREATE TABLE dialog.dead_letters (
    subject text NOT NULL COLLATE pg_catalog."C",
    id text NOT NULL COLLATE pg_catalog."C",
    expires_at timestamp with time zone NOT NULL
);
CREATE TABLE dialog.erasures (
    subject text NOT NULL COLLATE pg_catalog."C",
    erased_at timestamp with time zone NOT NULL,
    expires_at timestamp with time zone NOT NULL
);
CREATE TABLE dialog.flyway_schema_history (
    installed_rank integer NOT NULL,
    version character varying(50),
    description character varying(200) NOT NULL,
    type character varying(20) NOT NULL,
    script character varying(1000) NOT NULL,
    checksum integer,
    installed_by character varying(100) NOT NULL,
    installed_on timestamp without time zone DEFAULT now() NOT NULL,
    execution_time integer NOT NULL,
    success boolean NOT NULL
);
CREATE TABLE dialog.identities (
    partner_id text NOT NULL,
    identity text NOT NULL COLLATE pg_catalog."C",
    user_id text NOT NULL COLLATE pg_catalog."C"
);
CREATE TABLE dialog.skills (
    pk bigint NOT NULL,
    revision integer NOT NULL,
    id text NOT NULL,
    partner_id text NOT NULL,
    client_id text NOT NULL,
    client_secret text NOT NULL,
    previous_secret text,
    previous_until timestamp with time zone NOT NULL,
    version integer NOT NULL,
    locales text[] NOT NULL,
    endpoint text,
    published_at timestamp with time zone NOT NULL
);
CREATE TABLE dialog.user_data (
    skill_pk bigint NOT NULL,
    user_id text NOT NULL COLLATE pg_catalog."C",
    data json NOT NULL,
    revision bigint NOT NULL
)
WITH (fillfactor='80');
CREATE VIEW dialog.known_users AS
 SELECT s.partner_id,
    held.user_id
   FROM (dialog.skills s
     JOIN ( SELECT consents.skill_pk,
            consents.user_id
           FROM dialog.consents
        UNION ALL
         SELECT user_data.skill_pk,
            user_data.user_id
           FROM dialog.user_data
        UNION ALL
         SELECT conversations.skill_pk,
            conversations.user_id
           FROM dialog.conversations
        UNION ALL
         SELECT addresses.skill_pk,
            addresses.user_id
           FROM dialog.addresses) held ON ((held.skill_pk = s.pk)));
CREATE TABLE dialog.learnt_models (
    skill_pk bigint NOT NULL,
    locale text NOT NULL,
    learnt bytea NOT NULL
);
CREATE TABLE dialog.messaging_schema_history (
    installed_rank integer NOT NULL,
    version character varying(50),
    description character varying(200) NOT NULL,
    type character varying(20) NOT NULL,
    script character varying(1000) NOT NULL,
    checksum integer,
    installed_by character varying(100) NOT NULL,
    installed_on timestamp without time zone DEFAULT now() NOT NULL,
    execution_time integer NOT NULL,
    success boolean NOT NULL
);
CREATE TABLE dialog.outbox (
    id bigint NOT NULL,
    dead_letter boolean NOT NULL,
    key text NOT NULL,
    envelope bytea NOT NULL,
    body bytea,
    created_at timestamp with time zone DEFAULT now() NOT NULL
)
WITH (autovacuum_vacuum_scale_factor='0', autovacuum_vacuum_threshold='2000');
ALTER TABLE dialog.outbox ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME dialog.outbox_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE dialog.receipts (
    subject text NOT NULL COLLATE pg_catalog."C",
    id text NOT NULL COLLATE pg_catalog."C",
    answer bytea NOT NULL,
    expires_at timestamp with time zone NOT NULL
);
CREATE TABLE dialog.skill_data (
    skill_pk bigint NOT NULL,
    name text NOT NULL COLLATE pg_catalog."C",
    value json NOT NULL
)
WITH (fillfactor='50');
CREATE TABLE dialog.skill_versions (
    skill_pk bigint NOT NULL,
    version integer NOT NULL,
    package bytea NOT NULL
);
ALTER TABLE dialog.skills ALTER COLUMN pk ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME dialog.skills_pk_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE dialog.users (
    partner_id text NOT NULL,
    user_id text NOT NULL COLLATE pg_catalog."C",
    preferences json NOT NULL,
    revision bigint NOT NULL,
    household_id text
);
CREATE TABLE events.dead_letters (
    subject text NOT NULL COLLATE pg_catalog."C",
    id text NOT NULL COLLATE pg_catalog."C",
    expires_at timestamp with time zone NOT NULL
);
CREATE TABLE events.deliveries (
    pk bigint NOT NULL,
    id uuid DEFAULT gen_random_uuid() NOT NULL,
    partner_id text NOT NULL COLLATE pg_catalog."C",
    skill text NOT NULL COLLATE pg_catalog."C",
    user_id text NOT NULL COLLATE pg_catalog."C",
    kind text NOT NULL,
    receiver text NOT NULL,
    queue text NOT NULL COLLATE pg_catalog."C",
    type text NOT NULL,
    payload json NOT NULL,
    traceless boolean NOT NULL,
    state text DEFAULT 'PENDING'::text NOT NULL,
    failures integer DEFAULT 0 NOT NULL,
    tries jsonb DEFAULT '[]'::jsonb NOT NULL,
    due_at timestamp with time zone NOT NULL,
    give_up_at timestamp with time zone NOT NULL,
    leased_until timestamp with time zone,
    created_at timestamp with time zone NOT NULL,
    expires_at timestamp with time zone
);
ALTER TABLE events.deliveries ALTER COLUMN pk ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME events.deliveries_pk_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE events.erasures (
    subject text NOT NULL COLLATE pg_catalog."C",
    erased_at timestamp with time zone NOT NULL,
    expires_at timestamp with time zone NOT NULL
);
CREATE TABLE events.flyway_schema_history (
    installed_rank integer NOT NULL,
    version character varying(50),
    description character varying(200) NOT NULL,
    type character varying(20) NOT NULL,
    script character varying(1000) NOT NULL,
    checksum integer,
    installed_by character varying(100) NOT NULL,
    installed_on timestamp without time zone DEFAULT now() NOT NULL,
    execution_time integer NOT NULL,
    success boolean NOT NULL
);
CREATE TABLE events.inbox_items (
    skill text NOT NULL COLLATE pg_catalog."C",
    user_id text NOT NULL COLLATE pg_catalog."C",
    key text NOT NULL COLLATE pg_catalog."C",
    version timestamp with time zone NOT NULL,
    id uuid DEFAULT gen_random_uuid() NOT NULL,
    "position" bigint NOT NULL,
    type text NOT NULL,
    text text NOT NULL,
    source_id text NOT NULL,
    "time" timestamp with time zone NOT NULL,
    read boolean DEFAULT false NOT NULL,
    pushed_on text[] NOT NULL,
    created_at timestamp with time zone NOT NULL,
    expires_at timestamp with time zone NOT NULL
);
CREATE TABLE events.inboxes (
    skill text NOT NULL COLLATE pg_catalog."C",
    user_id text NOT NULL COLLATE pg_catalog."C",
    last_position bigint NOT NULL,
    notified integer NOT NULL,
    expires_at timestamp with time zone NOT NULL
);
CREATE TABLE events.messaging_schema_history (
    installed_rank integer NOT NULL,
    version character varying(50),
    description character varying(200) NOT NULL,
    type character varying(20) NOT NULL,
    script character varying(1000) NOT NULL,
    checksum integer,
    installed_by character varying(100) NOT NULL,
    installed_on timestamp without time zone DEFAULT now() NOT NULL,
    execution_time integer NOT NULL,
    success boolean NOT NULL
);
CREATE TABLE events.moves (
    skill text NOT NULL COLLATE pg_catalog."C",
    identity text NOT NULL COLLATE pg_catalog."C",
    user_id text NOT NULL COLLATE pg_catalog."C",
    created_at timestamp with time zone NOT NULL,
    expires_at timestamp with time zone NOT NULL
);
CREATE TABLE events.multicasts (
    pk bigint NOT NULL,
    skill text NOT NULL COLLATE pg_catalog."C",
    event json NOT NULL,
    last_user_id text DEFAULT ''::text NOT NULL COLLATE pg_catalog."C",
    reached bigint DEFAULT 0 NOT NULL,
    done boolean DEFAULT false NOT NULL,
    free_at timestamp with time zone NOT NULL,
    created_at timestamp with time zone NOT NULL,
    expires_at timestamp with time zone NOT NULL
);
ALTER TABLE events.multicasts ALTER COLUMN pk ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME events.multicasts_pk_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE events.outbox (
    id bigint NOT NULL,
    dead_letter boolean NOT NULL,
    key text NOT NULL,
    envelope bytea NOT NULL,
    body bytea,
    created_at timestamp with time zone DEFAULT now() NOT NULL
)
WITH (autovacuum_vacuum_scale_factor='0', autovacuum_vacuum_threshold='2000');
ALTER TABLE events.outbox ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME events.outbox_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE events.published_events (
    skill text NOT NULL COLLATE pg_catalog."C",
    user_id text NOT NULL COLLATE pg_catalog."C",
    reference_id text NOT NULL COLLATE pg_catalog."C",
    development boolean NOT NULL,
    version timestamp with time zone NOT NULL,
    created_at timestamp with time zone NOT NULL,
    expires_at timestamp with time zone NOT NULL
);
CREATE TABLE events.receipts (
    subject text NOT NULL COLLATE pg_catalog."C",
    id text NOT NULL COLLATE pg_catalog."C",
    answer bytea NOT NULL,
    expires_at timestamp with time zone NOT NULL
);
CREATE TABLE events.webhooks (
    partner_id text NOT NULL,
    id text NOT NULL,
    url text NOT NULL,
    kinds text[] NOT NULL,
    skill_id text,
    disabled boolean DEFAULT false NOT NULL,
    secret text NOT NULL,
    previous_secret text,
    previous_secret_until timestamp with time zone
);
CREATE TABLE gateway.api_keys (
    pk bigint NOT NULL,
    revision integer NOT NULL,
    partner_id text NOT NULL,
    key_id text NOT NULL,
    hash text NOT NULL,
    issued_at timestamp with time zone NOT NULL,
    previous_hash text,
    previous_valid_until timestamp with time zone
);
ALTER TABLE gateway.api_keys ALTER COLUMN pk ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME gateway.api_keys_pk_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE gateway.dead_letters (
    subject text NOT NULL COLLATE pg_catalog."C",
    id text NOT NULL COLLATE pg_catalog."C",
    expires_at timestamp with time zone NOT NULL
);
CREATE TABLE gateway.erasures (
    subject text NOT NULL COLLATE pg_catalog."C",
    erased_at timestamp with time zone NOT NULL,
    expires_at timestamp with time zone NOT NULL
);
CREATE TABLE gateway.flyway_schema_history (
    installed_rank integer NOT NULL,
    version character varying(50),
    description character varying(200) NOT NULL,
    type character varying(20) NOT NULL,
    script character varying(1000) NOT NULL,
    checksum integer,
    installed_by character varying(100) NOT NULL,
    installed_on timestamp without time zone DEFAULT now() NOT NULL,
    execution_time integer NOT NULL,
    success boolean NOT NULL
);
CREATE TABLE gateway.messaging_schema_history (
    installed_rank integer NOT NULL,
    version character varying(50),
    description character varying(200) NOT NULL,
    type character varying(20) NOT NULL,
    script character varying(1000) NOT NULL,
    checksum integer,
    installed_by character varying(100) NOT NULL,
    installed_on timestamp without time zone DEFAULT now() NOT NULL,
    execution_time integer NOT NULL,
    success boolean NOT NULL
);
CREATE TABLE gateway.outbox (
    id bigint NOT NULL,
    dead_letter boolean NOT NULL,
    key text NOT NULL,
    envelope bytea NOT NULL,
    body bytea,
    created_at timestamp with time zone DEFAULT now() NOT NULL
)
WITH (autovacuum_vacuum_scale_factor='0', autovacuum_vacuum_threshold='2000');
ALTER TABLE gateway.outbox ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME gateway.outbox_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE gateway.partners (
    id text NOT NULL,
    name text NOT NULL,
    created_at timestamp with time zone NOT NULL
);
CREATE TABLE gateway.receipts (
    subject text NOT NULL COLLATE pg_catalog."C",
    id text NOT NULL COLLATE pg_catalog."C",
    answer bytea NOT NULL,
    expires_at timestamp with time zone NOT NULL
);
CREATE TABLE lists.dead_letters (
    subject text NOT NULL COLLATE pg_catalog."C",
    id text NOT NULL COLLATE pg_catalog."C",
    expires_at timestamp with time zone NOT NULL
);
CREATE TABLE lists.entries (
    household_pk bigint NOT NULL,
    id text NOT NULL COLLATE pg_catalog."C",
    list_id text COLLATE pg_catalog."C",
    text text NOT NULL,
    done boolean NOT NULL,
    version bigint NOT NULL,
    list_version bigint NOT NULL,
    text_version bigint NOT NULL,
    done_version bigint NOT NULL,
    created timestamp with time zone NOT NULL,
    ordinal bigint NOT NULL,
    updated timestamp with time zone NOT NULL,
    client_id text,
    change_id text,
    seq bigint NOT NULL,
    deleted boolean NOT NULL
);
CREATE TABLE lists.erasures (
    subject text NOT NULL COLLATE pg_catalog."C",
    erased_at timestamp with time zone NOT NULL,
    expires_at timestamp with time zone NOT NULL
);
CREATE TABLE lists.flyway_schema_history (
    installed_rank integer NOT NULL,
    version character varying(50),
    description character varying(200) NOT NULL,
    type character varying(20) NOT NULL,
    script character varying(1000) NOT NULL,
    checksum integer,
    installed_by character varying(100) NOT NULL,
    installed_on timestamp without time zone DEFAULT now() NOT NULL,
    execution_time integer NOT NULL,
    success boolean NOT NULL
);
CREATE TABLE lists.households (
    pk bigint NOT NULL,
    partner_id text NOT NULL COLLATE pg_catalog."C",
    id text NOT NULL COLLATE pg_catalog."C",
    seq bigint DEFAULT 0 NOT NULL,
    forgotten bigint DEFAULT 0 NOT NULL,
    items bigint DEFAULT 0 NOT NULL,
    created_at timestamp with time zone NOT NULL
)
WITH (fillfactor='70');
ALTER TABLE lists.households ALTER COLUMN pk ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME lists.households_pk_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE lists.installation (
    id uuid
);
CREATE TABLE lists.messaging_schema_history (
    installed_rank integer NOT NULL,
    version character varying(50),
    description character varying(200) NOT NULL,
    type character varying(20) NOT NULL,
    script character varying(1000) NOT NULL,
    checksum integer,
    installed_by character varying(100) NOT NULL,
    installed_on timestamp without time zone DEFAULT now() NOT NULL,
    execution_time integer NOT NULL,
    success boolean NOT NULL
);
CREATE TABLE lists.mirror_links (
    mirror_pk bigint NOT NULL,
    id text NOT NULL COLLATE pg_catalog."C",
    list_id text COLLATE pg_catalog."C",
    text text NOT NULL,
    done boolean NOT NULL,
    remote_list text NOT NULL COLLATE pg_catalog."C",
    remote_id text COLLATE pg_catalog."C",
    remote_version bigint NOT NULL,
    sent_text text,
    sent_done boolean,
    round bigint NOT NULL
);
CREATE TABLE lists.mirror_reports (
    pk bigint NOT NULL,
    mirror_pk bigint NOT NULL,
    report json NOT NULL,
    refused_id text,
    expires_at timestamp with time zone NOT NULL
);
ALTER TABLE lists.mirror_reports ALTER COLUMN pk ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME lists.mirror_reports_pk_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE lists.mirror_tasks (
    pk bigint NOT NULL,
    mirror_pk bigint NOT NULL,
    kind text NOT NULL,
    remote_list text NOT NULL,
    part text NOT NULL,
    asked integer DEFAULT 1 NOT NULL
);
ALTER TABLE lists.mirror_tasks ALTER COLUMN pk ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME lists.mirror_tasks_pk_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE lists.mirrors (
    pk bigint NOT NULL,
    household_pk bigint NOT NULL,
    url text NOT NULL,
    credentials text NOT NULL,
    events_secret text NOT NULL,
    sent_seq bigint DEFAULT 0 NOT NULL,
    round bigint DEFAULT 0 NOT NULL,
    round_seq bigint DEFAULT 0 NOT NULL,
    wanted boolean DEFAULT true NOT NULL,
    reconcile_at timestamp with time zone NOT NULL,
    not_before timestamp with time zone NOT NULL,
    failures integer DEFAULT 0 NOT NULL,
    in_sending boolean DEFAULT false NOT NULL,
    error text,
    lease uuid,
    leased_until timestamp with time zone
);
ALTER TABLE lists.mirrors ALTER COLUMN pk ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME lists.mirrors_pk_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE lists.outbox (
    id bigint NOT NULL,
    dead_letter boolean NOT NULL,
    key text NOT NULL,
    envelope bytea NOT NULL,
    body bytea,
    created_at timestamp with time zone DEFAULT now() NOT NULL
)
WITH (autovacuum_vacuum_scale_factor='0', autovacuum_vacuum_threshold='2000');
ALTER TABLE lists.outbox ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME lists.outbox_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE lists.pushed_changes (
    household_pk bigint NOT NULL,
    client_id text NOT NULL COLLATE pg_catalog."C",
    change_id text NOT NULL COLLATE pg_catalog."C",
    outcome json NOT NULL,
    expires_at timestamp with time zone NOT NULL
);
CREATE TABLE lists.receipts (
    subject text NOT NULL COLLATE pg_catalog."C",
    id text NOT NULL COLLATE pg_catalog."C",
    answer bytea NOT NULL,
    expires_at timestamp with time zone NOT NULL
);
CREATE TABLE tasks.catalogue (
    pk bigint NOT NULL,
    skill text NOT NULL COLLATE pg_catalog."C",
    partner_id text NOT NULL COLLATE pg_catalog."C",
    name text NOT NULL COLLATE pg_catalog."C",
    version integer NOT NULL,
    listed boolean NOT NULL,
    words text NOT NULL,
    task json NOT NULL,
    created_at timestamp with time zone NOT NULL
);
ALTER TABLE tasks.catalogue ALTER COLUMN pk ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME tasks.catalogue_pk_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE tasks.connections (
    pk bigint NOT NULL,
    skill text NOT NULL COLLATE pg_catalog."C",
    user_id text NOT NULL COLLATE pg_catalog."C",
    id text NOT NULL COLLATE pg_catalog."C",
    way text NOT NULL,
    request json NOT NULL,
    completion json,
    history jsonb NOT NULL,
    created_at timestamp with time zone NOT NULL,
    expires_at timestamp with time zone NOT NULL
);
ALTER TABLE tasks.connections ALTER COLUMN pk ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME tasks.connections_pk_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE tasks.dead_letters (
    subject text NOT NULL COLLATE pg_catalog."C",
    id text NOT NULL COLLATE pg_catalog."C",
    expires_at timestamp with time zone NOT NULL
);
CREATE TABLE tasks.erasures (
    subject text NOT NULL COLLATE pg_catalog."C",
    erased_at timestamp with time zone NOT NULL,
    expires_at timestamp with time zone NOT NULL
);
CREATE TABLE tasks.flyway_schema_history (
    installed_rank integer NOT NULL,
    version character varying(50),
    description character varying(200) NOT NULL,
    type character varying(20) NOT NULL,
    script character varying(1000) NOT NULL,
    checksum integer,
    installed_by character varying(100) NOT NULL,
    installed_on timestamp without time zone DEFAULT now() NOT NULL,
    execution_time integer NOT NULL,
    success boolean NOT NULL
);
CREATE TABLE tasks.launches (
    pk bigint NOT NULL,
    skill text NOT NULL COLLATE pg_catalog."C",
    user_id text NOT NULL COLLATE pg_catalog."C",
    way text NOT NULL,
    id text NOT NULL COLLATE pg_catalog."C",
    request json NOT NULL,
    trigger json,
    due_at timestamp with time zone,
    leased_until timestamp with time zone,
    created_at timestamp with time zone NOT NULL
);
ALTER TABLE tasks.launches ALTER COLUMN pk ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME tasks.launches_pk_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE tasks.messaging_schema_history (
    installed_rank integer NOT NULL,
    version character varying(50),
    description character varying(200) NOT NULL,
    type character varying(20) NOT NULL,
    script character varying(1000) NOT NULL,
    checksum integer,
    installed_by character varying(100) NOT NULL,
    installed_on timestamp without time zone DEFAULT now() NOT NULL,
    execution_time integer NOT NULL,
    success boolean NOT NULL
);
CREATE TABLE tasks.outbox (
    id bigint NOT NULL,
    dead_letter boolean NOT NULL,
    key text NOT NULL,
    envelope bytea NOT NULL,
    body bytea,
    created_at timestamp with time zone DEFAULT now() NOT NULL
)
WITH (autovacuum_vacuum_scale_factor='0', autovacuum_vacuum_threshold='2000');
ALTER TABLE tasks.outbox ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME tasks.outbox_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE tasks.receipts (
    subject text NOT NULL COLLATE pg_catalog."C",
    id text NOT NULL COLLATE pg_catalog."C",
    answer bytea NOT NULL,
    expires_at timestamp with time zone NOT NULL
);
INSERT INTO alerts.alerts OVERRIDING SYSTEM VALUE VALUES ('3661eda1-ba96-4f5d-9624-c4c45b3bbc67', 1, 'default/kitchen', 'early', 'REMINDER', '{"kind":"reminder","id":"3661eda1-ba96-4f5d-9624-c4c45b3bbc67","plan":{"trigger":{"first":"2026-12-24T20:26:00Z","zone":"Asia/Tokyo","offsetInSeconds":null,"recurrence":{"rules":["FREQ=DAILY;BYHOUR=5;BYMINUTE=26"],"start":"2026-12-25T05:00:00","end":null,"older":null}},"content":[{"locale":"en-US","text":"Open the window."}],"pushed":true},"version":1,"createdTime":"2026-12-24T20:21:11.848Z","updatedTime":"2026-12-24T20:31:12.464Z","next":"2026-12-25T20:26:00Z","snoozedUntil":null,"rings":{"count":1,"until":"2026-12-24T20:46:12.464Z"}}', '2026-12-25 20:26:00+00', '2026-12-24 20:21:11.604+00', NULL);
INSERT INTO alerts.alerts OVERRIDING SYSTEM VALUE VALUES ('4494ba9b-741a-4882-bc49-3f9e93e9fe0f', 3, 'default/kitchen', 'paused', 'TIMER', '{"kind":"timer","id":"4494ba9b-741a-4882-bc49-3f9e93e9fe0f","plan":{"duration":"PT1H","label":"stew","operation":"ANNOUNCE","locale":"en-US","text":"The stew is ready.","task":null,"audible":true},"createdTime":"2026-12-24T22:31:22.675Z","updatedTime":"2026-12-24T22:31:22.731Z","triggerTime":null,"remaining":"PT59M59.944S","elapsed":false,"rings":{"count":0,"until":null}}', NULL, '2026-12-24 20:21:22.647+00', NULL);
INSERT INTO alerts.alerts OVERRIDING SYSTEM VALUE VALUES ('e5b7055e-2831-474e-b297-805833d93db1', 4, 'default/kitchen', 'cook', 'TIMER', '{"kind":"timer","id":"e5b7055e-2831-474e-b297-805833d93db1","plan":{"duration":"PT5M","label":"pasta","operation":"ANNOUNCE","locale":"en-US","text":"The pasta is ready.","task":null,"audible":true},"createdTime":"2026-12-24T22:31:28.460Z","updatedTime":"2026-12-24T22:31:28.460Z","triggerTime":"2026-12-24T22:36:28.460Z","remaining":null,"elapsed":false,"rings":{"count":0,"until":null}}', '2026-12-24 22:36:28.46+00', '2026-12-24 20:21:28.448+00', NULL);
INSERT INTO alerts.alerts OVERRIDING SYSTEM VALUE VALUES ('02e3fb8d-2aaa-4169-8497-3a1e9f72c55f', 5, 'default/kitchen', 'cook', 'REMINDER', '{"kind":"reminder","id":"02e3fb8d-2aaa-4169-8497-3a1e9f72c55f","plan":{"trigger":{"first":"2026-12-24T22:36:00Z","zone":"Asia/Tokyo","offsetInSeconds":null,"recurrence":{"rules":["FREQ=DAILY;BYHOUR=7;BYMINUTE=36"],"start":"2026-12-25T07:00:00","end":null,"older":null}},"content":[{"locale":"en-US","text":"Water the herbs."}],"pushed":true},"version":1,"createdTime":"2026-12-24T22:31:28.518Z","updatedTime":"2026-12-24T22:31:28.518Z","next":"2026-12-24T22:36:00Z","snoozedUntil":null,"rings":{"count":0,"until":null}}', '2026-12-24 22:36:00+00', '2026-12-24 20:21:28.505+00', NULL);
INSERT INTO alerts.alerts OVERRIDING SYSTEM VALUE VALUES ('c425b714-dd2c-4276-ab2f-ae07ee2945c4', 6, 'default/kitchen', 'outbox', 'TIMER', '{"kind":"timer","id":"c425b714-dd2c-4276-ab2f-ae07ee2945c4","plan":{"duration":"PT1S","label":"toast","operation":"ANNOUNCE","locale":"en-US","text":"The toast is ready.","task":null,"audible":true},"createdTime":"2026-12-24T22:31:35.166Z","updatedTime":"2026-12-24T22:31:36.173Z","triggerTime":"2026-12-24T22:31:36.166Z","remaining":null,"elapsed":true,"rings":{"count":1,"until":"2026-12-24T22:46:36.173Z"}}', NULL, '2026-12-24 20:21:35.054+00', '2026-12-27 22:31:36.173+00');
INSERT INTO alerts.amazon_reminders VALUES ('default/parcel-locker', 'alexa:echo', 'at-amazon', 'ON', '2026-12-24 20:21:17.43749+00', '{"trigger":{"type":"SCHEDULED_ABSOLUTE","scheduledTime":"2040-01-01T08:00:00"}}', '2026-12-24 20:21:18.36628+00', '2026-12-24 20:21:17.385693+00', NULL);
INSERT INTO alerts.erasures VALUES ('N6juwc4ZaH0TL-KQUdym/4feXWMxC5v5gN5QSBdH7/', '2026-12-24 20:21:10.201847+00', '2027-01-23 20:21:10.201847+00');
INSERT INTO alerts.erasures VALUES ('N6juwc4ZaH0TL-KQUdym/5-s1xsom7lgyy5Mrb4NG/EoBbXZKvNVn7PEcnUhuv/', '2026-12-24 20:21:15.063093+00', '2027-01-23 20:21:15.063093+00');
INSERT INTO alerts.erasures VALUES ('N6juwc4ZaH0TL-KQUdym/jZAB0yxqcD2Vkhp3EVBQ/Hdn7YSqsMezNsWkKHOFB/', '2026-12-24 20:21:27.242+00', '2027-01-23 20:21:27.242+00');
INSERT INTO alerts.flyway_schema_history VALUES (0, NULL, '<< Flyway Schema Creation >>', 'SCHEMA', '"alerts"', NULL, 'postgres', '2026-12-24 20:20:38.005246', 0, true);
INSERT INTO alerts.flyway_schema_history VALUES (1, '1', 'alerts', 'SQL', 'V1__alerts.sql', 2084182919, 'postgres', '2026-12-24 20:20:38.058258', 61, true);
INSERT INTO alerts.messaging_schema_history VALUES (1, '0', '<< Flyway Baseline >>', 'BASELINE', '<< Flyway Baseline >>', NULL, 'postgres', '2026-12-24 20:20:38.533571', 0, true);
INSERT INTO alerts.messaging_schema_history VALUES (2, '1', 'messaging', 'SQL', 'V1__messaging.sql', 773151523, 'postgres', '2026-12-24 20:20:38.594826', 59, true);
INSERT INTO alerts.outbox OVERRIDING SYSTEM VALUE VALUES (5, false, 'default/kitchen', '{"type":"AlertsRang","version":1,"id":"b4f08bb6-8882-4001-822a-7b6982116902","subject":"N6juwc4ZaH0TL-KQUdym/MXHYmtAFMP-hmiRPBA6U/","occurredAt":"2026-12-24T20:21:36.174890870Z","mentions":["N6juwc4ZaH0TL-KQUdym/MXHYmtAFMP-hmiRPBA6U/d3IYmiWVNLKTyoE8tb2w/"]}', '{"skill":{"partnerId":"default","skillId":"kitchen"},"rings":[{"userId":"outbox","kind":"TIMER","alertId":"c425b714-dd2c-4276-ab2f-ae07ee2945c4","number":1,"due":"2026-12-24T22:31:36.166Z","words":{"label":"toast","texts":{"en_US":"The toast is ready."},"namesSkill":false},"events":[]}]}', '2026-12-24 20:21:36.173629+00');
INSERT INTO alerts.receipts VALUES ('N6juwc4ZaH0TL-KQUdym/5-s1xsom7lgyy5Mrb4NG/9dwcx8l_-4XEyipXBhYB/', '5e0e5a65-1751-4873-b961-d5a5ad85b9b5', '', '2027-01-07 20:21:17.434338+00');
INSERT INTO alerts.receipts VALUES ('N6juwc4ZaH0TL-KQUdym/5-s1xsom7lgyy5Mrb4NG/9dwcx8l_-4XEyipXBhYB/', '755ee72d-421d-4566-ae7a-5391b5773271', '', '2027-01-07 20:21:18.413419+00');
INSERT INTO alerts.receipts VALUES ('N6juwc4ZaH0TL-KQUdym/jZAB0yxqcD2Vkhp3EVBQ/', '88f7e579-1148-471e-8eaf-9b6e8a4bd5a0', '', '2027-01-07 20:21:27.187141+00');
INSERT INTO dialog.addresses VALUES (5, 'bot-framework:webchat:chatter', 'bot-framework', 'v1.jZ9GVxJ7Nj3L8t1L7SPgIYc8XM97Xo1jjcP_PkEi0UuVnk934UMPcpUGdEAbXPnLOlYOhoOXqT6KL7RP3fF2i4m-W6PscsfuAeQTr2TEpDwTKPn6o01XQAeXmy14urSSCuSxN8LC4YourqJXFWBttUtu-uGRnsLH1DS_0MgM62PWJMroMu_k6IFOzFSbQRLPND6iursd8jE0OBWjBtM5aUXUPnHGHnDm_zxSIfAy');
INSERT INTO dialog.addresses VALUES (5, 'merged', 'bot-framework', 'v1.ofk96iw2OntiTrzNLYxfC7MlDJNSyycgMQd6g2rQ3FI5yRq6W3-YPYQ1P9bbFvmDc18sPu6sy4WS2tFx6qy3tBhy8Xm-Sbc-G02BAhDmvL_FM616HnPTb0otgarC8qWNoNc_a8a5fwAqYfQ0ztBhSZPBNOUV-5Kd6NOhy9uNN227VG93CppkHiYt9T53ToxmIuL7YWExge9WhMdFsBNgBIXJtcn0mmAtSjhQdg');
INSERT INTO dialog.changed_replies VALUES (7, 'de', '{
  "greeting" : "Willkommen im Laden."
}');
INSERT INTO dialog.channel_settings VALUES (5, 'alexa', 'v1.YDxkNUvs4eDzx9iB93ZNUSabTKyeTtOa3crdD9a2qzRxSMD3pEyoCmcN-3k8cV-VVGr2Z_RPaQ3hTh1oD9s4jZ-68bngZaGJqDb6DnhgBOpLuTVNToDG_WfcagCfvimgnfZvmmuwMyhe-2fB2-kViE0');
INSERT INTO dialog.channel_settings VALUES (5, 'web-chat', 'v1.yhMVcEnY0JtBVFek2ZnCWEFOV_x2uS_gV7ze07F2-5KO1aajasD-9HlurBuCAnAdzMMrN997MfB2higiMqfZPYKdS5rQB-du');
INSERT INTO dialog.channel_settings VALUES (5, 'bot-framework', 'v1.qqiurBgu2Fo7dN5iZdrWcRWF8xWqcLh7Gz2BzX7xjnB16NVPwAkRX3a2eqe4Y8c3PkTNL_K7SXA2blgWhhxO4R7GUL1u2apE3mwgiMbAmfA_zBe7JFQnPXTzDh05G9ixrA');
INSERT INTO dialog.channel_settings VALUES (5, 'dialogflow-es', 'v1.JYoj4uB_KmjRN4G8qeL5F3-j7GNobMtQPuMM-RU3Lb9FZ0pbJGnpHbe7mLpRBRO1QMyAayDsn0gHARBRwsnrRqtecyn99gTfMamp3PCmkBAefvdR_a1AuHfFvRMznW2oxhtn6lJ8xTkiDtLWVq98l_gyFHaaq9m-InkoNNhz7LgTgrx-bZFC2fcqv6FawCuSKpB3K2WnGLw7UrSpj47oP32UHno-gblgwXKAj-Aph3E6LS0xXrfhYJazV2iRdefDx7X4JElv5uQc_F_SqVws8KxhFEEbAhQrFzk');
INSERT INTO dialog.channel_settings VALUES (5, 'dialogflow-cx', 'v1.u5KrRUuYj9gGFKRl3fyc-IGGWIqPukCAmVDwntfzvF6TTn2xuPK7qHUzWL-2eG4Vk0u9bAFNrDo5pPMmPMaHO4M-9tbMNLNN1svCTbhOChMvOyfNvOFfmNCRU_5t_gGaX2nOSy3QTL88w6FtMjgFWfAoiv7yNRsHWyyoPyYpTRnvGmbpjShVACfMKFunetd0CrcCgNcULR_RLwaoZqUWHb6_WDiUKl8XA86XjVjnNXH41CnsuISoMHfAvMnumt9NRAx8Q4fKIGfDHhIf8Eil3QsKz-0LYTFLnGM9x4R5e2xOFA');
INSERT INTO dialog.channel_settings VALUES (5, 'google-actions', 'v1.q3lQOBTksXfb55vlELwdVEHIJBjf_STUsUoqXh2yEKY9hIcDf2kALTAz4FBPej21PJXgBUGgKBgRn8VZvsV6R9eoOmxkX7dJCpYiays');
INSERT INTO dialog.channel_settings VALUES (8, 'web-chat', 'v1.OWPiHgcAuF_6f46_CzqzZG_k6mvzGUkADBGZ7wOYBR6HARxgpeU7FnMsTQf8uygLRA');
INSERT INTO dialog.consents VALUES (4, 'early', '{alexa::alerts:reminders:skill:readwrite}', NULL, NULL, NULL, false, 'en-US', 0);
INSERT INTO dialog.consents VALUES (2, 'early', '{}', NULL, NULL, NULL, false, 'en-US', 0);
INSERT INTO dialog.consents VALUES (3, 'early', '{}', NULL, NULL, NULL, false, 'en-US', 0);
INSERT INTO dialog.consents VALUES (5, 'merged', '{}', NULL, NULL, NULL, false, 'en-US', 0);
INSERT INTO dialog.consents VALUES (5, 'alexa:echo', '{}', NULL, NULL, NULL, false, 'en-US', 0);
INSERT INTO dialog.consents VALUES (8, 'simulated', '{}', NULL, NULL, NULL, false, 'de-DE', 0);
INSERT INTO dialog.consents VALUES (8, 'streamed', '{}', NULL, NULL, NULL, false, 'de-DE', 0);
INSERT INTO dialog.consents VALUES (5, 'bot-framework:webchat:chatter', '{alexa::devices:all:notifications:write}', NULL, NULL, NULL, false, 'en-US', 0);
INSERT INTO dialog.consents VALUES (5, 'reader', '{alexa::devices:all:notifications:write}', NULL, NULL, NULL, true, 'en-US', 1798143679779);
INSERT INTO dialog.consents VALUES (4, 'paused', '{alexa::alerts:timers:skill:readwrite}', NULL, NULL, NULL, false, NULL, 0);
INSERT INTO dialog.consents VALUES (8, 'local', '{alexa::household:lists:read,alexa::household:lists:write}', NULL, NULL, NULL, false, NULL, 0);
INSERT INTO dialog.consents VALUES (8, 'distant', '{alexa::household:lists:read,alexa::household:lists:write}', NULL, NULL, NULL, false, NULL, 0);
INSERT INTO dialog.consents VALUES (3, 'landed', '{}', NULL, NULL, NULL, false, 'en-US', 0);
INSERT INTO dialog.consents VALUES (2, 'landed', '{}', NULL, NULL, NULL, false, 'en-US', 0);
INSERT INTO dialog.consents VALUES (7, 'customer', '{alexa::profile:given_name:read}', 'v1.irkopKE663wElSCg-dqWmb7HV6hMwSEx2cVxeHrMLTsTlG9Xg6KXh9ZduKs', 'v1.3dhGVswtPFlT2GnPpijf-H1EHu-BWXiy8JcjdcCS_EjVaO0Wx-xm', '2026-12-25 20:21:26.233459+00', false, 'de-DE', 0);
INSERT INTO dialog.consents VALUES (8, 'consenting', '{alexa::household:lists:read}', NULL, NULL, NULL, false, 'de-DE', 0);
INSERT INTO dialog.consents VALUES (1, 'diner', '{}', NULL, NULL, NULL, false, 'en-US', 0);
INSERT INTO dialog.consents VALUES (6, 'traveller', '{}', NULL, NULL, NULL, false, 'en-US', 0);
INSERT INTO dialog.consents VALUES (3, 'asked', '{}', NULL, NULL, NULL, false, 'en-US', 0);
INSERT INTO dialog.consents VALUES (3, 'flying', '{}', NULL, NULL, NULL, false, 'en-US', 0);
INSERT INTO dialog.consents VALUES (2, 'flying', '{}', NULL, NULL, NULL, false, 'en-US', 0);
INSERT INTO dialog.consents VALUES (2, 'sent', '{}', NULL, NULL, NULL, false, 'en-US', 0);
INSERT INTO dialog.consents VALUES (3, 'sent', '{}', NULL, NULL, NULL, false, 'en-US', 0);
INSERT INTO dialog.consents VALUES (4, 'undecided', '{}', NULL, NULL, NULL, false, 'en-US', 0);
INSERT INTO dialog.consents VALUES (7, 'choosing', '{}', NULL, NULL, NULL, false, 'de-DE', 0);
INSERT INTO dialog.consents VALUES (8, 'counting', '{}', NULL, NULL, NULL, false, 'de-DE', 0);
INSERT INTO dialog.consents VALUES (7, 'retrying', '{}', NULL, NULL, NULL, false, 'de-DE', 0);
INSERT INTO dialog.consents VALUES (4, 'cook', '{alexa::alerts:timers:skill:readwrite,alexa::alerts:reminders:skill:readwrite}', NULL, NULL, NULL, false, NULL, 0);
INSERT INTO dialog.consents VALUES (8, 'invited', '{}', NULL, NULL, NULL, false, 'de-DE', 0);
INSERT INTO dialog.consents VALUES (8, 'pending', '{alexa::household:lists:read,alexa::household:lists:write}', NULL, NULL, NULL, false, NULL, 0);
INSERT INTO dialog.consents VALUES (4, 'outbox', '{alexa::alerts:timers:skill:readwrite}', NULL, NULL, NULL, false, NULL, 0);
INSERT INTO dialog.conversations VALUES (5, 'bot-framework:webchat:chatter', '{"id":"antiphon.session.461ad3e4-1010-46a8-b6a1-bc9f38f95ecf","channel":"bot-framework","thread":"webchat chatter","locale":"en-US","device":{"abilities":["SCREEN"]},"attributes":{"_flow":{"last":{"speech":{"text":"You have no code yet. What would you like to do next?","ssml":null},"reprompt":{"text":"What would you like to do next?","ssml":null},"next":"LISTEN","attachments":[]},"question":{"speech":{"text":"What would you like to do next?","ssml":null},"reprompt":{"text":"What would you like to do next?","ssml":null},"next":"LISTEN","attachments":[]},"streaks":{"CodeIntent":1},"totals":{"CodeIntent":1}}},"newToSkill":false,"dialog":{},"expiresAt":"2026-12-24T23:01:14.618962014Z"}', '2026-12-24 23:01:14.618962+00', -4222628241417232190);
INSERT INTO dialog.conversations VALUES (5, 'merged', '{"id":"antiphon.session.047f42e1-d36a-460f-8cb6-31e8c1dfab29","channel":"bot-framework","thread":"webchat linked","locale":"en-US","device":{"abilities":["SCREEN"]},"attributes":{"_flow":{"last":{"speech":{"text":"You have no code yet. What would you like to do next?","ssml":null},"reprompt":{"text":"What would you like to do next?","ssml":null},"next":"LISTEN","attachments":[]},"question":{"speech":{"text":"What would you like to do next?","ssml":null},"reprompt":{"text":"What would you like to do next?","ssml":null},"next":"LISTEN","attachments":[]},"streaks":{"CodeIntent":1},"totals":{"CodeIntent":1}}},"newToSkill":false,"dialog":{},"expiresAt":"2026-12-24T23:01:14.910986391Z"}', '2026-12-24 23:01:14.910986+00', -4838813317810183133);
INSERT INTO dialog.conversations VALUES (8, 'simulated', '{"id":"antiphon.session.feda5810-bbe7-4eb6-a335-c29ecce3f7c6","channel":"dialogflow-es","locale":"de-DE","device":{"abilities":["SCREEN"]},"attributes":{"turns":1},"newToSkill":false,"dialog":{"entities":{"types":{"Fruit":[{"name":"quince","id":"quince","synonyms":["golden apple"]}]},"expiresAt":"2026-12-24T23:01:18.520156909Z"}},"reprompt":{"text":"Shall I count again?"},"expiresAt":"2026-12-24T23:01:18.838428486Z"}', '2026-12-24 23:01:18.838428+00', -3010462870327853828);
INSERT INTO dialog.conversations VALUES (8, 'streamed', '{"id":"antiphon.session.e34c5c3f-89a4-4a63-8b8c-2d3cd3d5e5de","channel":"web-chat","locale":"de-DE","device":{"abilities":["SCREEN"]},"attributes":{"turns":1},"newToSkill":false,"dialog":{"entities":{"types":{"Fruit":[{"name":"quince","id":"quince","synonyms":["golden apple"]}]},"expiresAt":"2026-12-24T23:01:19.162372267Z"}},"reprompt":{"text":"Shall I count again?"},"expiresAt":"2026-12-24T23:01:19.297753888Z"}', '2026-12-24 23:01:19.297754+00', -6020417504474527914);
INSERT INTO dialog.conversations VALUES (5, 'reader', '{"id":"antiphon.session.9049ccda-dc9d-453a-aad9-13a3bbc6f4ec","channel":"dialogflow-es","locale":"en-US","device":{"abilities":["SCREEN"]},"attributes":{"_flow":{"last":{"speech":{"text":"You have no code yet. What would you like to do next?","ssml":null},"reprompt":{"text":"What would you like to do next?","ssml":null},"next":"LISTEN","attachments":[]},"question":{"speech":{"text":"What would you like to do next?","ssml":null},"reprompt":{"text":"What would you like to do next?","ssml":null},"next":"LISTEN","attachments":[]},"streaks":{"CodeIntent":1},"totals":{"CodeIntent":1}}},"newToSkill":false,"dialog":{},"expiresAt":"2026-12-24T23:01:20.241680075Z"}', '2026-12-24 23:01:20.24168+00', 4941496678568159019);
INSERT INTO dialog.conversations VALUES (2, 'landed', '{"id":"antiphon.session.c7fe32b5-e80a-4144-9ce4-851def30fa31","channel":"rest","thread":"d3598cd5-3a79-4901-a26d-da87a28cf21a","locale":"en-US","device":{"abilities":[]},"attributes":{},"newToSkill":true,"dialog":{},"expiresAt":"2026-12-24T23:01:25.407538536Z","assignment":{"connectionId":"d3598cd5-3a79-4901-a26d-da87a28cf21a","task":{"name":"countdown.CountDown","version":1},"direct":true,"chain":["rocket"],"completion":{"code":200,"message":"OK","result":{"counted":2}}}}', '2026-12-24 23:01:25.407539+00', -9045787605087375163);
INSERT INTO dialog.conversations VALUES (7, 'customer', '{"id":"antiphon.session.42ffef21-65d2-4ec1-9b46-6dc8e2af5cd8","channel":"rest","locale":"de-DE","device":{"abilities":[]},"attributes":{"_flow":{"last":{"speech":{"text":"Konto linked-token. Was möchtest du als Nächstes tun?","ssml":null},"reprompt":{"text":"Was möchtest du als Nächstes tun?","ssml":null},"next":"LISTEN","attachments":[]},"question":{"speech":{"text":"Was möchtest du als Nächstes tun?","ssml":null},"reprompt":{"text":"Was möchtest du als Nächstes tun?","ssml":null},"next":"LISTEN","attachments":[]},"streaks":{"AccountIntent":2},"totals":{"CountIntent":1,"AccountIntent":2}}},"newToSkill":false,"dialog":{},"expiresAt":"2026-12-24T23:01:26.361634911Z"}', '2026-12-24 23:01:26.361635+00', -3970542735299591936);
INSERT INTO dialog.conversations VALUES (1, 'diner', '{"id":"antiphon.session.d09aaa0b-6bc0-45f2-a5f0-bea936b8a93f","channel":"rest","locale":"en-US","device":{"abilities":[]},"attributes":{},"newToSkill":true,"dialog":{"pending":{"kind":"intent","question":{"intent":{"kind":"intent","name":"BookIntent","slots":{"guests":{"name":"guests","values":[{"value":"2","resolutions":[]}],"confirmation":"NONE"},"day":{"name":"day","values":[],"confirmation":"NONE"},"time":{"name":"time","values":[],"confirmation":"NONE"},"area":{"name":"area","values":[],"confirmation":"NONE"}},"confirmation":"NONE","dialogState":"NONE"},"slot":"day","yesOrNo":false},"again":{"speech":{"text":"On which day?"},"reprompt":{"text":"On which day?"},"next":"LISTEN","attachments":[]},"byModel":true}},"expiresAt":"2026-12-24T23:01:27.676069734Z"}', '2026-12-24 23:01:27.67607+00', -4882089993484001345);
INSERT INTO dialog.conversations VALUES (6, 'traveller', '{"id":"antiphon.session.6e7d665c-4297-4df5-b54a-5fedc1a7f87f","channel":"rest","locale":"en-US","device":{"abilities":[]},"attributes":{"_flow":{"streaks":{"api:flights.searchFlights":1},"totals":{"api:flights.searchFlights":1}}},"newToSkill":false,"dialog":{"floor":{"skills":false,"engine":{"context":{"barriers":{},"calls":[{"action":"flights.searchFlights","number":0,"arguments":{"from":"Berlin","to":"Paris","date":"2040-05-05"},"result":{"from":"Berlin","to":"Paris","date":"2040-05-05","price":120},"stretch":2,"step":3,"at":6}],"clock":7,"confirmed":[],"declined":[],"deniedAt":0,"mentions":[{"parameter":{"owner":"flights.searchFlights","name":"from"},"shape":{"type":"Town","many":false,"numeric":false,"optional":false},"alone":false,"values":[{"value":"Berlin","resolutions":[{"slotType":"Town","dynamic":false,"matches":[{"name":"Berlin","id":null}]}]}],"at":3},{"parameter":{"owner":"flights.searchFlights","name":"to"},"shape":{"type":"Town","many":false,"numeric":false,"optional":false},"alone":false,"values":[{"value":"Paris","resolutions":[{"slotType":"Town","dynamic":false,"matches":[{"name":"Paris","id":null}]}]}],"at":4},{"parameter":{"owner":"flights.searchFlights","name":"date"},"shape":{"type":"AMAZON.DATE","many":false,"numeric":false,"optional":false},"alone":true,"values":[{"value":"2040-05-05","resolutions":[]}],"at":5},{"parameter":{"owner":"flights.searchFlights()","name":"price"},"shape":{"type":"AMAZON.NUMBER","many":false,"numeric":true,"optional":true},"alone":true,"values":[{"value":"120","resolutions":[]}],"at":7}],"resultsAreSpent":false,"returns":{},"sampleStart":2},"failed":"","last":{"speech":{"text":"How many seats?","ssml":null},"reprompt":{"text":"How many seats?","ssml":null},"next":"LISTEN","attachments":[]},"program":"e4d1f00d en_US","silent":false,"standing":{"asked":[{"owner":"flights.bookFlight","name":"seats"}],"askedForMore":false,"at":7,"ending":false,"lastCall":3,"lastSay":-1,"question":{"speech":{"text":"How many seats?","ssml":null},"reprompt":{"text":"How many seats?","ssml":null},"next":"LISTEN","attachments":[]},"stretch":7,"topics":["flights.bookIt","flights.findFlight"],"waiting":"VALUE"},"turns":2},"knownToSkill":true}},"expiresAt":"2026-12-24T23:01:28.025638057Z"}', '2026-12-24 23:01:28.025638+00', 78698163208896677);
INSERT INTO dialog.conversations VALUES (3, 'asked', '{"id":"antiphon.session.8971aca5-64cb-421a-bcca-a03daadd13ae","channel":"rest","locale":"en-US","device":{"abilities":[]},"attributes":{"_flow":{"streaks":{"FlyIntent":1},"totals":{"FlyIntent":1}}},"newToSkill":false,"dialog":{},"expiresAt":"2026-12-24T23:01:28.055581358Z","handover":{"id":"82673fdc-bb20-4a61-a015-e7ca57b972a7","way":"SKILL","request":{"task":{"name":"countdown.CountDown","version":1},"providerId":"countdown","input":{"from":2}},"direct":true,"provider":{"skill":{"partnerId":"default","skillId":"countdown"},"userId":"asked"},"requester":{"resumes":true,"requestId":"antiphon.request.bab9c655-6193-44d6-ac56-fa15d44bd84b"},"question":"rocket would like to use the skill countdown to do that. May I send the request to countdown?","askedTwice":false}}', '2026-12-24 23:01:28.055581+00', 6622940162615869914);
INSERT INTO dialog.conversations VALUES (2, 'flying', '{"id":"antiphon.session.c9eb23b7-461c-420f-aa95-70d63d43a6d0","channel":"rest","thread":"a89c4b05-10d7-4fce-8c6c-4170fe8892ec","locale":"en-US","device":{"abilities":[]},"attributes":{"from":2,"left":2,"_flow":{"last":{"speech":{"text":"2","ssml":null},"reprompt":null,"next":"LISTEN","attachments":[]},"streaks":{"task:CountDown":1},"totals":{"task:CountDown":1}}},"newToSkill":false,"dialog":{},"expiresAt":"2026-12-24T23:01:28.118431675Z","assignment":{"connectionId":"a89c4b05-10d7-4fce-8c6c-4170fe8892ec","task":{"name":"countdown.CountDown","version":1},"direct":true,"chain":["rocket"]}}', '2026-12-24 23:01:28.118432+00', -8749656775219807018);
INSERT INTO dialog.conversations VALUES (3, 'flying', '{"id":"antiphon.session.ff13426f-019f-492f-9eaf-a480878937e1","channel":"rest","locale":"en-US","device":{"abilities":[]},"attributes":{"_flow":{"streaks":{"FlyIntent":1},"totals":{"FlyIntent":1}}},"newToSkill":false,"dialog":{},"expiresAt":"2026-12-24T23:01:28.126325699Z","handover":{"id":"a89c4b05-10d7-4fce-8c6c-4170fe8892ec","way":"SKILL","request":{"task":{"name":"countdown.CountDown","version":1},"providerId":"countdown","input":{"from":2}},"direct":true,"provider":{"skill":{"partnerId":"default","skillId":"countdown"},"userId":"flying"},"requester":{"resumes":true,"requestId":"antiphon.request.1284d2bc-b4a3-4cdd-a6a3-48cdfc56c523"},"askedTwice":false}}', '2026-12-24 23:01:28.126326+00', -2857429025319160605);
INSERT INTO dialog.conversations VALUES (2, 'sent', '{"id":"antiphon.session.32112664-c3d6-4ef1-ae8c-930f206bd548","channel":"rest","thread":"f5ad94e0-4e40-317e-942b-c84e65c15fbd","locale":"en-US","device":{"abilities":[]},"attributes":{"from":3,"left":3,"_flow":{"last":{"speech":{"text":"3","ssml":null},"reprompt":null,"next":"LISTEN","attachments":[]},"streaks":{"task:CountDown":1},"totals":{"task:CountDown":1}}},"newToSkill":false,"dialog":{},"expiresAt":"2026-12-24T23:01:28.165501242Z","assignment":{"connectionId":"f5ad94e0-4e40-317e-942b-c84e65c15fbd","task":{"name":"countdown.CountDown","version":1},"direct":true,"chain":["rocket"]}}', '2026-12-24 23:01:28.165501+00', -4625449910604934786);
INSERT INTO dialog.conversations VALUES (3, 'sent', '{"id":"antiphon.session.c5c44412-e45e-4ad8-8ea8-7ef1ef683d19","channel":"rest","thread":"*","locale":"en-US","device":{"abilities":[]},"attributes":{},"newToSkill":true,"dialog":{},"reprompt":{"text":"3"},"expiresAt":"2026-12-24T23:01:28.171542649Z","handover":{"id":"f5ad94e0-4e40-317e-942b-c84e65c15fbd","way":"PARTNER","request":{"task":{"name":"countdown.CountDown","version":1},"providerId":"countdown","input":{"from":3}},"direct":true,"provider":{"skill":{"partnerId":"default","skillId":"countdown"},"userId":"sent"},"askedTwice":false}}', '2026-12-24 23:01:28.171543+00', -5191037871915161580);
INSERT INTO dialog.conversations VALUES (4, 'undecided', '{"id":"antiphon.session.c3d5687c-8c6b-461d-b30d-9b2f5b682aa1","channel":"rest","locale":"en-US","device":{"abilities":[]},"attributes":{"_flow":{"streaks":{"TimerIntent":1},"totals":{"TimerIntent":1}}},"newToSkill":false,"dialog":{"pending":{"kind":"consent","request":{"kind":"permissionRequest","permissions":["alexa::alerts:timers:skill:readwrite"],"token":"antiphon.needs"},"askedTwice":false}},"expiresAt":"2026-12-24T23:01:28.238390158Z"}', '2026-12-24 23:01:28.23839+00', -3288724325096382211);
INSERT INTO dialog.conversations VALUES (7, 'choosing', '{"id":"antiphon.session.6a0abca7-1453-4d3e-b8ee-7a2a95f7a3dc","channel":"rest","locale":"de-DE","device":{"abilities":[]},"attributes":{"_flow":{"last":{"speech":{"text":"Was darf es sein?","ssml":null},"reprompt":{"text":"Was darf es sein?","ssml":null},"next":"LISTEN","attachments":[{"kind":"choices","style":"LIST","title":"","items":[{"key":"a","title":"Apfel","text":"","imageUrl":null,"url":null,"synonyms":[]},{"key":"b","title":"Birne","text":"","imageUrl":null,"url":null,"synonyms":[]}]}]},"question":{"speech":{"text":"Was darf es sein?","ssml":null},"reprompt":{"text":"Was darf es sein?","ssml":null},"next":"LISTEN","attachments":[{"kind":"choices","style":"LIST","title":"","items":[{"key":"a","title":"Apfel","text":"","imageUrl":null,"url":null,"synonyms":[]},{"key":"b","title":"Birne","text":"","imageUrl":null,"url":null,"synonyms":[]}]}]},"streaks":{"MenuIntent":1},"totals":{"MenuIntent":1}}},"newToSkill":false,"dialog":{"offered":{"kind":"choices","style":"LIST","title":"","items":[{"key":"a","title":"Apfel","text":"","synonyms":[]},{"key":"b","title":"Birne","text":"","synonyms":[]}]}},"expiresAt":"2026-12-24T23:01:28.270337404Z"}', '2026-12-24 23:01:28.270337+00', 8333025597065902277);
INSERT INTO dialog.conversations VALUES (8, 'counting', '{"id":"antiphon.session.d1a490e3-8b79-4596-ac5f-c71d0a09eaf2","channel":"rest","locale":"de-DE","device":{"abilities":[]},"attributes":{"turns":1},"newToSkill":false,"dialog":{"entities":{"types":{"Fruit":[{"name":"quince","id":"quince","synonyms":["golden apple"]}]},"expiresAt":"2026-12-24T23:01:28.304238479Z"}},"reprompt":{"text":"Shall I count again?"},"expiresAt":"2026-12-24T23:01:28.363415743Z"}', '2026-12-24 23:01:28.363416+00', 1397148565688691096);
INSERT INTO dialog.conversations VALUES (7, 'retrying', '{"id":"antiphon.session.46e6524a-c554-4f1d-8965-5530ffe15b3a","channel":"rest","locale":"de-DE","device":{"abilities":[]},"attributes":{"_flow":{"last":{"speech":{"text":"1 von 2. Was möchtest du als Nächstes tun?","ssml":null},"reprompt":{"text":"Was möchtest du als Nächstes tun?","ssml":null},"next":"LISTEN","attachments":[]},"question":{"speech":{"text":"Was möchtest du als Nächstes tun?","ssml":null},"reprompt":{"text":"Was möchtest du als Nächstes tun?","ssml":null},"next":"LISTEN","attachments":[]},"streaks":{"CountIntent":1},"totals":{"CountIntent":1}}},"newToSkill":false,"dialog":{},"expiresAt":"2026-12-24T23:01:28.395382198Z"}', '2026-12-24 23:01:28.395382+00', -4187921348355435364);
INSERT INTO dialog.erasures VALUES ('N6juwc4ZaH0TL-KQUdym/4feXWMxC5v5gN5QSBdH7/', '2026-12-24 20:21:10.176735+00', '2027-01-23 20:21:10.176735+00');
INSERT INTO dialog.erasures VALUES ('N6juwc4ZaH0TL-KQUdym/jZAB0yxqcD2Vkhp3EVBQ/Hdn7YSqsMezNsWkKHOFB/', '2026-12-24 20:21:27.131896+00', '2027-01-23 20:21:27.131896+00');
INSERT INTO dialog.flyway_schema_history VALUES (0, NULL, '<< Flyway Schema Creation >>', 'SCHEMA', '"dialog"', NULL, 'postgres', '2026-12-24 20:20:37.998991', 0, true);
INSERT INTO dialog.flyway_schema_history VALUES (1, '1', 'dialog', 'SQL', 'V1__dialog.sql', 1613739212, 'postgres', '2026-12-24 20:20:38.057698', 104, true);
INSERT INTO dialog.identities VALUES ('default', 'bot-framework:webchat:linked', 'merged');
INSERT INTO dialog.identities VALUES ('default', 'alexa:linked', 'customer');
INSERT INTO dialog.learnt_models VALUES (6, 'de-DE', '\315J\341\233\225\323\304kA\217\342\010\234\370\016nU\371R\266\325\376\251DVb\023\324\027\331B\346\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000');
INSERT INTO dialog.learnt_models VALUES (6, 'de-DE-x-acdl', '\304\002J[9\024(\240\203\203\012\307V\270(\010\006x\332\035+\024/\375\036\026\350\327\001\357\002\200@31\266\277Q\036\357\277E\302b\276\224\250\210\276h\312\263\276m\326"\276p\002\362\276g\2415?\2512\036\276N\235\260\276R:/\276<Z\322\276L{\331\276A\245\327\276''\352d\2766R0?\267\323\013\276r\321a\276n\302\262\276P\371\237\2767\254\230\276R6\306\276:\276\021\276Gi\033@\000Z\221\276_\232\247\276v\361=\276\256\370K\276\212\314\267\276\206)\356\276\226\261\322\276\300\355\362?\275u/\276TUB\276d\244\015\276W\350.\276g\342\370\276M<\355\276XX\237\276MOZ?\240\252\025\2765\270(\276O\307S\2760 \336\276$v\334\276X\377u\276%\304\320\276,t\376?\017.\242\275\217e\354\275\242g\232\275\236v\331\275\216\256\005\276\016\306]\275\201z\321\275v\366\013?\257\253]\276\234\257\370\2767<\277\2764{\226\276a\017:\27607I\276\037\221\230\276''jy?\230\216w\276\036#l\276&|\036\2765\212\004\2762[\242\276\031\3118\276&\266\227\276Wn\314?\334\033\025\276p\354|\276\231Ll\276\177Va\276]B\301\276\217\022A\276]\260\332\276d\345\037>\377\352\023\275z\270\313\275\205\207\262\275\2059\271\275\211\262\332\276\002s\277\275d*\250\275m\265U?\246"\330\2760\243\377\276Mh\353\276D\017\331\276YO\243\276,\357\223\276=\001u\276+\271\217?o\347\015\275\367\013\335\276\002\\\230\276\016\322\203\276\0155\256\275\354\363\355\276\003n\331\276+\310\213?\321\240\002\276W\333\345\276\205\322o\276fz\035\276\215g\206\276Z\352\340\276Y\361\330\276sX\372?H\222|\275\313\345\242\275\330V\315\275\325\272\333\275\300U\215\276R\270\324\275\265\362\260\275\256\342\257\277L\015O@\204t\272\277\235o\246\276\320\323\027\276\335r\250\276\352\030\250\276\317-\336\276\321\346<\277\017\2477@z\225\230\277\025\2421\277)d\032\277\001El\277&\273\034\276\361P\260\276\365\377\361\276P\266\371?\216N\373\276\215\275\352\275\377\027w\275\373\353<\276\014\202\020\275\360\2065\276\003\376]\276`\2312?\306\033\373\276E\020\026\276l\220\255\276]\245\272\276n\342\357\276^\251\324\276ss\326\276\234\254Z?\306L~\276\325\306M\276$\272\313\276-\313\001\2761\001\230\276$\356<\276%\011\007\276\260\304\226?\350OA\276^\200\024\276y\2776\276xdC\276\217^\023\276xr\237\276y\036\274\276\220\301\320?\356=\273\276s\257\302\276\207\243\264\276\207\336\321\276\216\212\231\276\210\344\315\276\207kX\277P\216\334\277\317\353\364@\207\273\336\276\257\350\302\276\267\002\235\276\314\260\203\276\275\332t\276\251y\375\276\336e\202\276\336e\202@B\230\317\276\336e\202\276\336e\202\276\336e\202\276\336e\202\276\336e\202\276\336e{\276\336e{@B\230\317\276\336e{\276\336e{\276\336e{\276\336e{\276\336e{\276\342\0249\276\341\331V@D\304v\276\333\230n\276\342\020\034\276\342\013\030\276\341\371S\276\340\211''\276\351<\013\276\351<\013@L\024\203\276\351<\013\276\351<\013\276\351<\013\276\351<\013\276\351<\013\276\207A{\276\207>d?\360\027\363\276\206\371_\276\206\365\315\276\206/\351\276\206\335\330\276\226\342\375\276\207N\321\276\207K\271?\360.''\276\207\006\302\276\207\0030\276\206=o\276\206\353@\276\226\353\213\276\336\3618\276\336\321z@\243al\300#\371<\276\334"^\276\3311\247\276\321\010\322\276\322-[\276\361\\^\276\336\214K@\254u\025\300/RY\276\351\225\031\276\345&Z\276\327z+\276\326\240D\276\2737\212\276\273\253e@(\253\247\276\270\003\034\276\273]C\276\313x\237\276\305/=\276\312r\027\276\271!\232\276\270\232$@+o\247\276\343\001t\276\271;\021\276\306\2075\276\301V\213\276\305\247C\276\333f\275\276\333f\275@?\371\334\276\333f\275\276\333f\275\276\333f\275\276\333f\275\276\333f\275\276\333f\275\276\333f\275@?\371\332\276\333f\275\276\333f\275\276\333f\275\276\333f\275\276\333f\275\276\341\036*\276\325\354\250@G\302\177\276\325 \304\276\325\350\352\276\356\005\225\276\336\376!\277\007}\346\276\331|!\276\330\345\311@M!k\277\012\366a\277\002\316Z\276\331q\346\276\325\257\254\276\353\376z\276\221\327\023\276\221)\301@fR=\277\373X\205\276\213d\267\276\201\251\035\276\213$\027\276\211\375\036\276p-\363\276q4\373@\204$\030\300\023\340\270\276\220\014+\276\266\330\227\276\223{\203\276\330*\005\276\351<\010\276\351<\010@L\024\211\276\351<\010\276\351<\010\276\351<\010\276\351<\010\276\351<\010\276\372o,\276\341\020\364@Nw\312\276\350\335\333\276\341\222n\277\0056\372\276\341\300\207\276\341\237a\276\366\322G\276\341\013>@G\317\025\276\3342\304\276\342\326z\276\326\341Q\276\346\022\324\276\352\235\315\276\355\317>\276\343]Z@N\352\232\276\355]\032\276\376\245\177\276\354\363y\276\353C\025\276\341\357\023\276\260\352\366\276\303}*@pcu\277\260aF\276\2622n\276\263\307\364\276\271cL\277\026\350c\276\361\356]\276\276\372\250@Y\350\326\277\000D6\276\352\226+\277\017{\361\276\345).\277\027\217\016\276\275''B\276\302\264(@\241G\307\300"\227\311\276\302\2167\276\327\250\261\276\302\006\326\277\021\322\205\276\350q5\276\340\361\374@Pbj\277\031R\177\276\3419t\276\341By\276\345\272i\276\336\324\311\276\370\320\255\276\330\273Z@E\257E\276\333G\320\276\331\311O\276\351&\377\276\330c\256\276\345R\200\276\364\212\\\276\344\320\352@K\251\273\276\347\347]\276\345\355c\276\351\010T\276\344\212i\276\350\212\364\276\357\327#\276\355\006~\276\375\332\366@I\023\257\276\330\362[\276\327\260\212\276\344\323J\276\330n\257\276\337^\210\276\371\035$\276\335\371\344@F\276\036\276\340\006Q\276\337=\325\276\340\012\002\276\340-I\276\325\320d\276\375\022\311\276\375\016Q@E*\234\276\326\311\305\276\325J\023\276\326\233O\276\326\264.\276\363\237\270\276\364.s\276\363l\014@]ad\276\363G\001\276\3634W\277\033\001\015\276\363S\210\275 \206\215\275+\270\004\275\003\3468>\230\351\006\275-#\007\2758\3168\275#\021t\275n!\302\276\203F3\276\214i=\276\241\331\003?\372\264\006\276\206\320\376\276\212E\223\276\202\243\017\276\245\216\025\276\203^\247\275\364\000\023\275\331\323%?\202\343^\275\367\335\325\276\006\325\356\275\354"\334\2760\235\224\276\371\012&\276\261_\242\277\246\260\274@xD\314\276\267\232\324\276\270\000\254\276\263\323\273\277,\3052\276\217\010\367\276\206k\203\300=\235\267@\222\247\216\276\214\036\305\276\2145E\276\201\274q\276\216\006\036\276rJy\276v\353~\300/\310L@\205\343\221\276r]\276\276u\233V\276g&Z\276\203\313\356\276\233\341V\276\230\235\202\276\247\344\367@\005a\312\276\231\204\237\276\215\267\364\276\222\360\012\276\224}\353\276\204\035\330\276\203Y\003\276\347v\254@"\240\332\276\244L\214\276\337\224\365\276\251J(\276\370\355v\276\013:\260\276\016?\204\277\354#\225@*\260Y\276\011\272)\276\004\221\230\276\006M\374\276\033\324\331\276\010;\311\276\013\362\207\300<\016\001@\177\033\330\276#\014\322\276M\306\301\276"\202\263\276\204\254x\277\006^\304\276\353C\333\276\376\257\250@[<\214\277\012\376\334\276\361\016B\276\354\244\274\276\357\202\322\277\023\274\002\276\352\224-\276\367\333\301\276\364\242P@X\245\367\276\353w\220\276\342\302\315\276\370j\370\276\362\274T\276\364q\242\276\370f\357\276\372G2@S\010\215\276\357\346l\276\3516\323\276\345K\015\277\003\0038\276\376\253\202\277 \265\313\277\017\2514@lf\326\277\011\235\330\276\364\016O\276\366|\226\276\245r\227\276\211\020\355\276\205i\363\276\202\304\203?\360\211o\276~@\230\276\205r\231\276\206\340\336\276\241\022\030\276\237\355#\276\336\320\207\276\313K$@3\\\220\276\346\003\355\276\275lG\277\006,\307\277\005[\237\277\005\232\320\277\005U\275\277\005\024\013@o\035!\277\005P\311\277\034g\270\277\005[\303\277\014Mt\276\364\340;\277\007\331\321\276\3654y@bTB\276\365\234\344\276\365\343\312\277\012_\017\276}\035\017\276\211\001@\276\214\272\362\276\222\211H\276\220(\363?\367\213\012\276\223\272\236\276\223t\231\276\264@\256\276\305\263!\276\267\370\361\276\271\302Y\276\271H\376@#$\177\276\272;\025\276\271\360\267\277\016\204\035\276\315\215x\276\265\312\224\276\2137\010\276\234\265\026@\031\376\325\276\202\346\371\276\204\3031\276\357$\215\276\350\233z\276\357\037V\276\350\210T\276\346''\335@LlV\276\344\253\336\276\351''?\276\251kF\276\262\216=\276\245^\243\276\235\027$\276\237\374\340@\022f\360\276\265\274\037\276\237\017&\276\344\350\201\276\262>\347\276\306/\014\276\240s\013\276\241je@$\326r\276\331\3119\276\255\266x\276\264\253\241\276\266\376\330\276\315\315\020\276\276\303\342\276\272k\006@>b\356\277;\257\255\276\311\021\252\276\263\203\336\276\264H\026\277\020q=\277\002C\350\276\320T\260@\1773\341\277\226?\214\277!\212\377\276\317\224c\276\335\355w\276\370\364\235\276\354\356h\276\340\330r@k\336#\277l^?\277\010\373\227\276\375\217<\276\375\375f\277\023\020\262\276\376\006~\276\376%\203@c>\202\276\375\362\203\276\376''\221\276\261G)\276\252|m\276\262r\201\276\246=\003\276\251$ \276\265C\346@ \257\274\276\362\242\323\276a\225\215\276cY\323\276\\\340\237\276U\011\324\276])\350\276cr\203?\314\313\215\276\227s\005\276K\374\270\276O\036\242\276\217\313\342\276\201b\320\276r7\362\276\2415\246?\370\307W\276\352\017P\276\226o\003\276\221\237\024\276\211\366N\276\237\204\341\276\232\016\007\276\205\204\216?\375\361<\276\206\251\034\277\002je\276\332*\230\276\361\377\246\277\001oq\276\362\353\035\276\332\374\373@O&Y\276\327l\325\276\204\206\021\276\202\011!\276\252\200\225\276\267\376n\276\241\236\203\276\313d\031@\023]\024\276\304\327\302\276\305wD\276\300\302\256\276\320nn\276\274\370"\276\303\316a\277\311\264\354@{g\313\276\334\373\310\276\345N\357\276\346\376a\277\013\271\321\276\352\212\036\276\350\177A\277\211#\354@|\360\317\277\006\026C\276\321\243\265\276\321\236z\276\340\3223\276\333\035\240\276\321p\322\276\321\037\224\276\321n\304@:f(\276\321D\004\276\321=\265\276\343\266-\276\334\300F\276\321\006\240\276\320\244\222\276\321\004#@:\264\362\276\374\321)\276\374\316\\\276\374\177B\276\374\310\241\276\374\313\351\276\372\311\236\277\005\263\012@^\274a\276\3567\003\276\376+\374\276\365\324"\276\371\351\245\276\357\035Q\276\356\3535\276\355\374\\@U\004\265\277"-R\276\366\301=\277\001\027\036\276\364\\\312\276\365f\022\276\366Y5\276\365c]@bY2\276\351?\360\276\351\266~\276\350\201\252\276\372\322X\277\004\311^\276\350\355\346\276\351d7@RE\347\276\311}\337\276\314\177;\276\375\224\322\277\012\241\232\276\314hl\276\314=\354\276\303i\257@@\234\247\276\352\324*\276\341\266`\276\367(f\276\366^\374\276\342\347\274\276\346[\253\276\337\257\026@L`\215\277\012\276z\276\354FX\277&=\320\276\355\012\367\276\356p>\277\0045\236\276\370e\341@eQg\276\306\327y\276\301\017@\277\012\336\237\277g\313\331\276\341\303\237\277\021y\263\276\335R\030@i\350\227\276\301\001\375\276\302\247\012\277S#\020\276\347}\321\276\351y\265\277)\201\352\276\366f\220@h\212"\276\351@)\276\351\266\262\276\350\201\364\276\372\321\014\277\004\311b\276\350\356\033\276\351d{@RE\346\276\324\016\261\276\276Q\256\276\367I\010\276\371o\365\276\314c\026\276\314\344\205\277l\033\204@^\222\376');
INSERT INTO dialog.learnt_models VALUES (7, 'de-DE', '\310\015"\332L*\375F\327\371m\320\301\340p]\366m\301''\026E\263*:\340\224\034\002\27479@:\260D\277w\0334\277w\0355\277|\210\255\277p\353\325@>\305Q\277p\355\371\277\214\235\272\277w9U\277w9m@:\240a\277|\016\320\277\005\337/\277\006\223\212\277\006\270??\311\225z\276\315\370\234\276\306\036m\276\306\304\302?\226\266\362\276\263\364\253\276\261\001|\276\256\016\032?\204\301\020\276\363gX\276\362\220\372\276\362\353\003?\2668\326\277*t\202\277*d\207\2770+\027@\001A\010\276\331\026\321\276\334\242e\276\331\000#?\243\256V\277.\232@\277.\302\340\277.\313 @\003\012\023\2777\256/\277b\252\031\2777\257\216@\024\201\365');
INSERT INTO dialog.learnt_models VALUES (8, 'de-DE', '\003}\321'',#\021AB\235(\225\277\004\271B\375K\345\255\372\277\336\376r\216''\005\006=^\003@\012\213q\277\212\213u\277\212\213u\277\212\213s@\012\213n\277\212\213s\277\212\213r\277\212\213r@\012\213r');
INSERT INTO dialog.messaging_schema_history VALUES (1, '0', '<< Flyway Baseline >>', 'BASELINE', '<< Flyway Baseline >>', NULL, 'postgres', '2026-12-24 20:20:38.50188', 0, true);
INSERT INTO dialog.messaging_schema_history VALUES (2, '1', 'messaging', 'SQL', 'V1__messaging.sql', 773151523, 'postgres', '2026-12-24 20:20:38.543662', 44, true);
INSERT INTO dialog.outbox OVERRIDING SYSTEM VALUE VALUES (42, false, 'default/kitchen/outbox', '{"type":"UserChanged","version":1,"id":"934cca4e-a2c0-4deb-83da-ac24f6c8ed7b","subject":"N6juwc4ZaH0TL-KQUdym/MXHYmtAFMP-hmiRPBA6U/d3IYmiWVNLKTyoE8tb2w/","occurredAt":"2026-12-24T20:21:34.743196519Z","mentions":[]}', '{"user":{"skill":{"partnerId":"default","skillId":"kitchen"},"userId":"outbox"},"permissions":["alexa::alerts:timers:skill:readwrite"],"accountLinked":false,"forSkill":[]}', '2026-12-24 20:21:34.700529+00');
INSERT INTO dialog.receipts VALUES ('', '0e82da81-17d5-4015-8b76-f63aef05f55e', '', '2027-01-07 20:21:10.296797+00');
INSERT INTO dialog.receipts VALUES ('N6juwc4ZaH0TL-KQUdym/PX5-8hD0s2GUu1Sgxe7W/9AiDC8x_qzcIGRciRKoy/', 'w4wywY2i2U_rI4Or3D_Y', '{"reply":{"speech":{"text":"3"},"next":"LISTEN","attachments":[]}}', '2026-12-25 20:21:12.478826+00');
INSERT INTO dialog.receipts VALUES ('N6juwc4ZaH0TL-KQUdym/xY3Qo3YACMkBg54hoKWu/9AiDC8x_qzcIGRciRKoy/', '8UCx_CGhkgolEu9SqNwy', '{"connectionId":"0bdc645d-a4d4-370d-ab3c-16acb456775a","result":{"reply":{"speech":{"text":"3"},"next":"LISTEN","attachments":[]},"locale":"en-US","sessionId":"antiphon.session.50056246-56de-4b17-b679-0ab8cab5118f","ended":false,"progress":[],"trace":[]}}', '2026-12-25 20:21:12.520291+00');
INSERT INTO dialog.receipts VALUES ('N6juwc4ZaH0TL-KQUdym/5-s1xsom7lgyy5Mrb4NG/jkeO9VKvuAilgjUulyI0/', 'q7icZ41F5lNFzy_c1R17', '{"reply":{"speech":{"text":"You have no code yet. What would you like to do next?"},"reprompt":{"text":"What would you like to do next?"},"next":"LISTEN","attachments":[]},"locale":"en-US","sessionId":"antiphon.session.461ad3e4-1010-46a8-b6a1-bc9f38f95ecf","ended":false,"understood":{"intent":{"kind":"intent","name":"CodeIntent","slots":{},"confirmation":"NONE","dialogState":"NONE"},"confidence":1.0},"progress":[],"trace":[]}', '2026-12-25 20:21:14.686694+00');
INSERT INTO dialog.receipts VALUES ('N6juwc4ZaH0TL-KQUdym/5-s1xsom7lgyy5Mrb4NG/EoBbXZKvNVn7PEcnUhuv/', 'o0kLbn6zyRfg3iq-ZG4y', '{"reply":{"speech":{"text":"You have no code yet. What would you like to do next?"},"reprompt":{"text":"What would you like to do next?"},"next":"LISTEN","attachments":[]},"locale":"en-US","sessionId":"antiphon.session.047f42e1-d36a-460f-8cb6-31e8c1dfab29","ended":false,"understood":{"intent":{"kind":"intent","name":"CodeIntent","slots":{},"confirmation":"NONE","dialogState":"NONE"},"confidence":1.0},"progress":[],"trace":[]}', '2026-12-25 20:21:14.930815+00');
INSERT INTO dialog.receipts VALUES ('N6juwc4ZaH0TL-KQUdym/5-s1xsom7lgyy5Mrb4NG/9dwcx8l_-4XEyipXBhYB/', 'LdoxCL5tmX2aO8pX53UR', '{"reply":{"speech":{"text":"Shall I keep you posted, or do you need your code?"},"reprompt":{"text":"Shall I keep you posted, or do you need your code?"},"next":"LISTEN","attachments":[]},"locale":"en-US","sessionId":"session","ended":false,"attributes":{"_flow":{"last":{"speech":{"text":"Shall I keep you posted, or do you need your code?","ssml":null},"reprompt":{"text":"Shall I keep you posted, or do you need your code?","ssml":null},"next":"LISTEN","attachments":[]},"question":{"speech":{"text":"Shall I keep you posted, or do you need your code?","ssml":null},"reprompt":{"text":"Shall I keep you posted, or do you need your code?","ssml":null},"next":"LISTEN","attachments":[]},"streaks":{"launch":1},"totals":{"launch":1}}},"progress":[],"trace":[]}', '2026-12-25 20:21:16.205984+00');
INSERT INTO dialog.receipts VALUES ('N6juwc4ZaH0TL-KQUdym/5-s1xsom7lgyy5Mrb4NG/9dwcx8l_-4XEyipXBhYB/', 'njr9cLAqRlBoLFFkfcTr', '{"reply":{"next":"LINGER","attachments":[]},"locale":"en-US","ended":false,"progress":[],"trace":[]}', '2026-12-25 20:21:17.391987+00');
INSERT INTO dialog.receipts VALUES ('N6juwc4ZaH0TL-KQUdym/5-s1xsom7lgyy5Mrb4NG/9dwcx8l_-4XEyipXBhYB/', 'vH7XFPFzMPDqAXB0ban0', '{"reply":{"next":"LINGER","attachments":[]},"locale":"en-US","ended":false,"progress":[],"trace":[]}', '2026-12-25 20:21:18.374387+00');
INSERT INTO dialog.receipts VALUES ('N6juwc4ZaH0TL-KQUdym/5-s1xsom7lgyy5Mrb4NG/PQlBlkqj69ywDM71ixuz/', '0NSi4TSht0hycoJ9PRtV', '{}', '2026-12-25 20:21:21.11432+00');
INSERT INTO dialog.receipts VALUES ('aFZtxpn2u56mMwNxtd0c/txGZ69Bws2vqtzF5IMLC/Jb-OGiOT8RCNNwKbPfVZ/', 'dlSxMYDpBuT-y9QCNu_t', '{}', '2026-12-25 20:21:22.869116+00');
INSERT INTO dialog.receipts VALUES ('aFZtxpn2u56mMwNxtd0c/txGZ69Bws2vqtzF5IMLC/XFd3wcZtTiWgN3pO_BH-/', '164oO2CmmW4j7fXD8TjK', '{}', '2026-12-25 20:21:22.95436+00');
INSERT INTO dialog.receipts VALUES ('aFZtxpn2u56mMwNxtd0c/txGZ69Bws2vqtzF5IMLC/Jb-OGiOT8RCNNwKbPfVZ/', 'EVX4YKa2sBSEXSa-MZjQ', '{}', '2026-12-25 20:21:23.330209+00');
INSERT INTO dialog.receipts VALUES ('aFZtxpn2u56mMwNxtd0c/txGZ69Bws2vqtzF5IMLC/Jb-OGiOT8RCNNwKbPfVZ/', 'BOO33JD5pVxD2XoxuCcU', '{}', '2026-12-25 20:21:23.521174+00');
INSERT INTO dialog.receipts VALUES ('aFZtxpn2u56mMwNxtd0c/txGZ69Bws2vqtzF5IMLC/XFd3wcZtTiWgN3pO_BH-/', '9HT15kEi-UpDnLhbBKRn', '{}', '2026-12-25 20:21:24.604531+00');
INSERT INTO dialog.receipts VALUES ('N6juwc4ZaH0TL-KQUdym/PX5-8hD0s2GUu1Sgxe7W/eO4Sxl1Ae6BpTfkQxrgV/', '_ZjmXQ3BkyzQhkVfxL7D', '{"reply":{"speech":{"text":"2"},"next":"LISTEN","attachments":[]}}', '2026-12-25 20:21:25.237294+00');
INSERT INTO dialog.receipts VALUES ('N6juwc4ZaH0TL-KQUdym/PX5-8hD0s2GUu1Sgxe7W/eO4Sxl1Ae6BpTfkQxrgV/', 't5fDWupXyB7P1bc_GZwb', '{"reply":{"speech":{"text":"1"},"next":"LISTEN","attachments":[]},"understood":{"intent":{"kind":"intent","name":"AMAZON.NextIntent","slots":{},"confirmation":"NONE","dialogState":"NONE"},"confidence":1.0}}', '2026-12-25 20:21:25.328+00');
INSERT INTO dialog.receipts VALUES ('N6juwc4ZaH0TL-KQUdym/PX5-8hD0s2GUu1Sgxe7W/eO4Sxl1Ae6BpTfkQxrgV/', 'Q4d6ovyk3N1g34U3DOtI', '{"reply":{"speech":{"text":"Zero."},"next":"END","attachments":[]},"understood":{"intent":{"kind":"intent","name":"AMAZON.NextIntent","slots":{},"confirmation":"NONE","dialogState":"NONE"},"confidence":1.0},"end":{"state":"COMPLETED","completion":{"code":200,"message":"OK","result":{"counted":2}}}}', '2026-12-25 20:21:25.411904+00');
INSERT INTO dialog.receipts VALUES ('aFZtxpn2u56mMwNxtd0c/txGZ69Bws2vqtzF5IMLC/WZ4KdnJBon7UOli_wg3M/', 'ABoJCxHP7llC8yJm1Tys', '{}', '2026-12-25 20:21:27.035972+00');
INSERT INTO dialog.receipts VALUES ('N6juwc4ZaH0TL-KQUdym/PX5-8hD0s2GUu1Sgxe7W/ofleT25eTReq--FDwTV8/', 'B6QN0ntkXTc9EgYm08EK', '{"reply":{"speech":{"text":"2"},"next":"LISTEN","attachments":[]}}', '2026-12-25 20:21:28.118696+00');
INSERT INTO dialog.receipts VALUES ('N6juwc4ZaH0TL-KQUdym/PX5-8hD0s2GUu1Sgxe7W/evuzNH-3JS5TPVjZnXLZ/', 'Xz2YEJqwvPTJafOzhebm', '{"reply":{"speech":{"text":"3"},"next":"LISTEN","attachments":[]}}', '2026-12-25 20:21:28.165693+00');
INSERT INTO dialog.receipts VALUES ('N6juwc4ZaH0TL-KQUdym/jZAB0yxqcD2Vkhp3EVBQ/ZuEQItmMys77f9mfnu3C/', 'oBvKWz0y9VG2U8vH70Zg', '{"reply":{"speech":{"text":"1 von 2. Was m\303\266chtest du als N\303\244chstes tun?"},"reprompt":{"text":"Was m\303\266chtest du als N\303\244chstes tun?"},"next":"LISTEN","attachments":[]},"locale":"de-DE","sessionId":"antiphon.session.46e6524a-c554-4f1d-8965-5530ffe15b3a","ended":false,"understood":{"intent":{"kind":"intent","name":"CountIntent","slots":{"fruit":{"name":"fruit","values":[{"value":"apfel","resolutions":[{"slotType":"Fruit","dynamic":false,"matches":[{"name":"apfel"}]}]}],"confirmation":"NONE"}},"confirmation":"NONE","dialogState":"NONE"},"confidence":1.0},"progress":[],"trace":[]}', '2026-12-25 20:21:28.395794+00');
INSERT INTO dialog.receipts VALUES ('aFZtxpn2u56mMwNxtd0c/txGZ69Bws2vqtzF5IMLC/YqL-09bgjESDX85x8CIQ/', '4429f713-5177-40c1-a171-9000baf3dceb', '{"permissions":["alexa::household:lists:read","alexa::household:lists:write"],"accountLinked":false,"tester":false,"preferences":{"householdId":"household_62a2fed3d6e08c44835fce71f02210b1"}}', '2026-12-25 20:21:28.838134+00');
INSERT INTO dialog.receipts VALUES ('N6juwc4ZaH0TL-KQUdym/MXHYmtAFMP-hmiRPBA6U/d3IYmiWVNLKTyoE8tb2w/', '8d21c67b-c539-437b-a497-e33aae0dde15', '{"permissions":["alexa::alerts:timers:skill:readwrite"],"accountLinked":false,"tester":false,"preferences":{"householdId":"household_7772189a259534b293ca813cb5bdb069"}}', '2026-12-25 20:21:34.799855+00');
INSERT INTO dialog.skill_data VALUES (7, 'sold', '2');
INSERT INTO dialog.skill_versions VALUES (1, 1, '\243\263\0362MR\3371\307\017#` \035\002\354\232\337\371\036,\210\032\373F\235\216\224-\024\270\377\250\220\305\252\224+\352^.qw(<]\245\307\032\250K\301B\005\225\217\330\002,\314\257\320\200\326\005\177\015\014\272\013\257\222\225\267\340\343x\256\307\221\010\025\206,@\034%\313\001gG\302\002\004L\001E+L~\313\211\214\216B\036\202\031\336\322\327\334\343\016v\3471(s\337C\306\343\341\305\240\206\0022#\261UG\261pY.\252V\\\255M\207\320,\332\024\321\3447\256~\263&\373\200#q\204\034$\242\315\336$\242\361\221\277J\267\307\301as\351!*\360\267Q\354F\301f)\227!\000\341&\234"\017\270.:\226\236\177\010\020\0265\355\215\352t\207Q\365k\316\214a}\377\027\331\372B\203\032\006]<S3M\232\322\206\316\240\356\367@\331\265\256\316}\246[\336:\251\222\027q\216\357\312U\206F\236\002\205\3401\007{\317\271\025\225\\_3\000\322\310\204\213yU\376\225\375\362\255|/\223L\277\371''\277\013\256\265\200\002\2764\177\240s\342vi+\260\207\255PX\273B~\226{dE\363\014\257\251V\210.-\033\\\312\326\374z\3536T\22056\241+w\237\276l\221X[]\264\311\327\3172\204\307\012\251e@$\006Md)XE\014\204F8s-uC\230\244w\364\244\263\267 \311\032gq);\274\240\250\233I\233\0103|9\003\221\321t\372/\006\006\347V\333f\310\201(\301\270\347\250\257\031\357M\203\366\210j*\032\025\025\253\223vX\302$Q\0100.\320\205\177\242w\225\317\021bJ\376\373^\242\372\362\371\354\231\331\234EX\321\311Q^\312\003\241=\216\032e\317\001\350\324[\342\201G\317\036\312\247b\352\303\010\213\216g\006\324\033>\2066l\234\247rR\313\355\362\332z\277ML\026\003\347\227k-\207\022\265,\012\353\331\302\007\345m\037\230xQ\336\205\262Z\333Z\031\360\241\374\3355\2510\325.\330\315\211\256\356\321?\244\343\373\212(\304\224\373\213\001\303\257\205\315\303\311\311\217!\007\353\336\344\262k\215C\334l\021-\233W\0041\2363\274X\367\361\373\211}7\362\333\217\272A\346\354w\333h\237\224#\031\250\307\324\231\201\012\024\244\021\006\244u\021Q\205\2141\300\277\360\373\330\364\336\011P\230\035\367\211\177\236a\\vL/\364\214\241\240J\3018\305\024\3549\373\177\227>\311''\032\030\323+\336\323\016\244=\261\364\242\036{V}\034\340Y\214n\016\235\331%\373\246\242\305\204\226\212!{\233\005\373\373\001\024<"\021"\377\340Zt\271n\233\032\326\347\375\210\263>}!\345ll\370\222o\007\243\272*\311\241\310A\341\261\037N\023#\234\325\3214\010\202\212?2\006\013\217\326\213P\323k\005\225\224\230-\315h\007\343\332{\306\371~\010nQ\324\317"\374)\350\3544N\307\246\261.S\010\032\177AP\371P\347\353\210\274G\327\232\000`\311R\227\264\251h\364\033\342\303\223\014\207\034\214\024$.\326B\0342\003>s\332q\273\213\360\035\260\363\253\324a\227\214\337MO\270\236\276B\377\326\324d\226W\347f\264`\366\366\273\256(\332\016\205\304\036\370m\022\376\232ryC0\317\277CZ\327A\002\221H\217e6^\237c\373lj\304\302\326\217Zq\370{\010O\3012\306\262\231\004\377k\210+6$)9\346\0021+\324\246\253\212\334M\252f\240\234j\320pL\374\217\302^rRRK\247\212\017\034?\266\233\236\3344\027X\372\022\013\341u\032a;\223\030\236\215O\306S\300\253~\271\006*\013\246\366\357\004Oplm\346\016\2450s\3308=\0329\3647\231\355\247\345\3336\002m\026\324\304\323\031\275 \270f\325D^\250p\210\235dd\320\005\321\025\276eB\203_\233\241z>\035_\276"\325n\304\001\240:#\260\030\352N+\242\276\023\267\306\342P\360W9\310\317\235\244\210#-i\204\023\270''\027!h\204\030\320\022\026\001\232\217\013d\346''\027v\002\177j\31477\346\010P.6?\212!M\215s\365\246\347\023\004R\007vG\322\225\031W_\333H\274(\201\250\005\210\335\350 \254\020R\342T\373\335/<\246h\007\323\021\030g\264\246`\307\007\274\375\277\206\220\032=\271\252*\240\375\213a\231/\005\334\220\200\\\213\361\206V{\231\312\253\365\215\336A\250t\016\317\276\366C\036\264\245\036\373\240R\243\337\323\270\300\024\364R\001\311S\373\374\301&x%\227Mh\241\\\211\011E\203\251\204pB\215U\216O\237\367X\243BD\201"\236!Y[\374\001\210L\234,\031S<\252#_j\313\010\272\034y4&\341\013\334U\360BA\3154a\032\315s[\204\037\364\001\036$\346e\222Q\352\177m\025$IN\216t>e\024\033L\200\260\375\216T7\003\310\320\200\233\177\224\014\234.\330<\273\366F\263\223\227\0140\310\225\001\356m\013\354%\306o\353A\261,'';\256C\005:K''\274f\374NBj{\032\020o\301p\226\324\242\030''\214\377\010D\246\234\307\025\265\215\330d\303\032\032\240m-\026''[\202\276\302\241\332\244\370\202\201\374\020\307S\226\275\015&W\216\226p!\272');
INSERT INTO dialog.skill_versions VALUES (2, 1, '\001dt\301\3006''\026\324\303a\2557\363\330''\350\214\2477\363\214''\361(\264\255\221\004\027-\273\355l\233\265\300\360\323\313\266\013\006j\006_\324\177\026\350L\361\366G\204\300\262\261\003\202\024\037\237\371\015\377="\247\365\003g\3630HD\0073[\250\223h\025\260\350\371\377\002\223\256/\301\316\237\346&\006\305\035%1L\271\207\260\216|V)\220\342\202\262\0004\202\215u)>\215\326\377\265\200''\200\240\006\344&Fl9\036d%\226\017n\315\267X{6\270G\312\350)\371b\204\007\376C\307<\375\324''\357$@~q\204H4\247Y\204p\311\177\302\014>\230\233/*;\326\017LF\233\210K\240\005\375R\031\017\334-\025\006\235\200vl\274\024\346$\3772\006\240\011\267\264\240\320\333\351\377\005l\3611\015\360hK\214q\254\260q\304!\316\224\264\000\212\274\300\242\266j\242\260[(\343iQ\364\200\037p\362\003\233ON\255\316\245|\271\237\215\210n\227\335\026Jp\223\375(<o\203M\037\226{\342\327\265\177\307\036\230z\035\374\223\177Ea\257\214\231\251y\323\031\265\270\232\2249\031\273\326\2128s]E\367\210G\267\354\\w\247BK\242\324S\344\324\361\370)\347z\234-2\363\261\202q\250_\366\210\244\255\233F\377\2070\335\233\021Y\314\007{\356\000~\306\013\353\341_#\371\037\325\340\3165\037\215\251 \315\006\303O\261\254\254\306\373\330$\250\3132\033z\015\304\021\010\317''\313/N\021\210\201\220\213\313k\177p\314\263\327\004\3233\361\275\353\373<\037\320\036\307\021\264\324\323\177\231]\345q\010\242F\203O\337\215yJ\353\201\027\342\350\236TcZ\204\207K\002e\220\344T*j\221\332\312\315\011\013\304\006#\267sS\032\235\304\201\356\220\226\374]\200\235G"\364\201''\027\217\243\352\376Y\360\313l\255\331\031\021\177q\324\275\022^9\301k\323\355\247\033\265\021\211\206\263r\031\342\202\014\020\015\224Ye\322\327\314K\210\022\221\234\025\316R\273\010\336\2571Z\272Q\247\253\256,5x\334v\370\340T!\036\332\232[\352\373\366o5\274\212GXj\004R\364\030\344~{\017K\200\015\200\325\246\341\322J\363\221t\361A\006\241\216\205(#\007\307\313\366aN\001\205\331\273n\223\231R\335\356L01xAE\365\256\325j\002\346\032pr\362\333\302\351\032H\353\226\332m\364;N\002\026\235D\\\320\270m\366\316j\261\316jM\000\024(\227C\266\273\315\014h\330\301\232o\005@[\322\330\272\005\013\244\200\333?_R%p\033n\353\031\032\201L\222c]V\272\225.l\340\256\365\376\004 \315\015\335\0338''\2433z\312\246\214\305\263\277\032\011\216"Y\360\343,\226\332WB\263?\333bZ/\212r\254o\216\265\226\325\237)\255\365~\244nC$\336q\3408\346n\2373Ol.\271\314\355\361\310\375s\321R\217\012\271\333\036\014\362b4M\200B|\337OY\244\367\272K\256M\011\261\036c{E\320\223_\334\243f\310\301W*\303\212\320\0301\\a\357\362T\361x\177\341t\336\317<\225GC\311\006\331\270}\227\241y\221mV8t{\206\235\371\363\232F\201L lW\312x\0128\243\340<8V+\260\206]\035PZU|n1\255n+\254\221+9xy\3423\2650\262\\%o\255\017\0221e\230\353\365\011\260\005\225\264G\303\324\365"\002\303e\200|pt\021\224&\2141\331>\214B\374\3736\342K\216|8h9\252h\261\024:\036\361\375O\240\257e>kPK\207u\233\337\266Wb\353d\333z\203\351\332\216\034\337\207\202\202s\277L\327@h\221/\251\325\360\223V(\004ev\261=3\245\221:=3\025\337\370OlC\005\257\332P\355\324Z(N8\027F\327O\333bVT~\200\224\367}u\371\3116\371gde\362\255\304U\355\016\373\300X\223jA]\365\375\022\344\310:\223\331\231-~\334\331D\211?\205\033X\007\264\032;\364\327a\215\201\365*\302(\037\255\345\212\256\223_\371\011xCH\271\324\256\306\217\307\004J\033\035\016\237\014\3034VJ@g\305\220\204\353\011U\032\374G\202\241\301=n\377<\034\335`F\263J\016\035paG\262\351\223\362I[+\354\223\363\370?\011\314\013T\007W\247\005\270\363\227\310\013\\M\030\232Fx\256\253\037j8\260}&\022\177q\300\033\014\325\354\334?!\012\205a\015\260\257\014\305\376\031\374i&\306W\261\026n\367\245\025\322%\314J\315');
INSERT INTO dialog.skill_versions VALUES (3, 1, '2\274\255X]\257\001m\227\246\302\022\227\251\263\340h\316$\320\000\263ig\225\336L\177\012R_[!n\242\027\340\204*\277\363\025R\025fn\352\240t\213\006\356\251mV\235P\260\332\352\3640\216O\307\271\254%\277\310\325\234.\264j\242P\271\2332\337\340\315\361w\014\336\323\026\334\036''5\0322\304\245\230"@\366\245\\W\201R\211\274\247\355\353l\023\017\327\002E\357)7\030\220\200\260\351\357\222\037]\220\236\307\355\245#\270\0308\360\220\356vm\365#\342oZM\304\307\200!\237,f\255r\205)@\324\310(\215 \327\2268`\345\233\245\345\330\303\324\364v\367\022\375\204*\371\365\247{\340\354\227\311\327\245\324_\322_H\011Z\\\252\242\315\347n\037\264\002(\341@\020>\354\350_J\340\346]k9\032\323\355\234W\334\322\177\351P{\212\026\330\302\272\3568''X\304\246.\\\330\306/p\027\206\305ub\244e\361\303\3203C\305\346\247;\262\375~9x\337\307\025j0F\247}\271\021QE\373\314,}O\274*\321T\362\366\270\237#\225\264\311=_\263\314\325\305\230\242\245\257\261\004)\247\371_\271_<\341M\034\373\223\304W\362\367+{\307\002R\342\300V\365]\363\255\207\261h\314f\310\027\272g\316\204M\216\035\264\271\354\011\336\254\2703\263\267\260\024\335\341&\337\020\331+\314''\011Y\360\037c\263\333\206^\016~^\035\252~\010\305\201\3263\273\215\207\322\362\017\353\327({\234\350\362\232\222\240\202\014\032\225\000e\261\012(z\370#\011\272\311\320X7L\347\377\375\347y\341\307C`!\177\024\011\240^b\252\351\240)\341j\265e\322v\270\374\332\255\037\2716\356b\005\024\370\372\2019\266\177\313\253u\2518\306\336Z\012\323%\300\216m\276\205\006@\021\235\265\030\267YR\020\270\255J<\\\370&b>\013\205\032\215\220=\242\013\013<\231\231\\\350\231\334\233j\265\252\215\333\354[\214\313>\377\346\026\313\340\370\2627}\223s\253]\251\024\375n\300\347\366\247\271\227%\234\370\324\310\205\325\347U(\302\261\377\007\034\305\237\364}H\235\222\375~"\001N\262|k\002\357\225bz\260\306\307\315\032\276\270 \0368\364"\177\207\201\032\334\222\333/\034\031\266\363&!O<\026\005''-\301t\215\017(\256\221\370c\350\331\261\250\251\003+\021\001hm\350\353\350\012\254\033\274\006W6/\016\334\202\263\352\206\327');
INSERT INTO dialog.skill_versions VALUES (4, 1, '\323\315\0346\216''H\272\252s\311\221}=\312->\245\220&\220\326Ayq[\347j\350\365<\342]ve\362\366#\354=\337\234)\377\260\034k\372\003\250\202\003\013\243\343\262WQ\214X-=Qe\337X\003;\316\346\270%\007P;\210{\305e\025\334\014\000\242m\275u\302\027\377\320\223\2100\017\0122\256Lo\014\232\340\235m\332\002X\356\346\355\200\275\332vQY\264\317<\326\322\302%\355\355S\330\274\013\341i}\255d\310\313\330\354\317\310\267\023\312\211\335\007s\255$[q}\336\325\337\250vr\260V\235E1o\272\264 \212=\260B0\333''10\302\200\313h\367\342\207\222\265\363\265\276\326/\307\002k\357\264\246\366\372\316ee\004\014\353\221\222T\013\212\015\367T_D&\345\011Q\367\215|\301\010\033\202FLq\352&i\356\326\342(s\250\372\246\254I(\347Qe\205\036\254vr\315d\217\353\220\263\352\341\266\366p$+Sm\311\020\350/\347\272\3251\212>yN1\016v\263\265!r\362\3612\230\003\345\203\2403}e\253\240\036s.\223q\365.\177N9\355{\202\003\3374\225\355\210\247n\347\177(\260\356\311+\344 bi\262\304\355Nf\205\302\211J\252\257\0301\330\177\335\206\226\351\365_\211*d\014[\352\317\252\370\304\002\213\221\210\374\320\276\200\000\240\376D\210i\034\354\240\3077\2354\351\277@\364&\375\270=\260Ta\212)\015\221a\016\263dr\373\324\366\344\244\216\000\003f\3023\214\347\002K\235\325}<\355c\243\367}gAv\362D\250<\360\263*\262\013\325\346FC\017\307l\323\237*{\224\326\316\357R$\034\317\354\333\345\2235\234\336}\037\2421\021\274\342\006\320\215\367\201\313_\255\300{>\203\325\223E\252N(\226wk\374S^\004m\342\354\357\351C\0127\233t\000\2710\267\274 #\274?\247\315\3739\354q"\001\227\251S\034\261aP\312\014\335pn\314\255\276Om\227\277\310\305\262B\023\201(\211\017\003\224\322c\227{\356\370\214\005)\241\322\004q7\230;v\201\011!(4\027\005\236\336\023ML\377\327\014\011zf+g:*\311\012"h\3633F\220\326\353\251o\022\322@\317\337\271\250\3450\034k\034\305\335\015=*\350l\210T\337\013\203fP\364C_\\\254\214\305\242\364cD\312RbB\3712=MI\2541\3426x\027\310:r\202c\367w%\213\030\3125\365)\253"\263\213!\200\362\312pzr^I\012\367Vc\365]\374\015\305pgn\237p\365a\2468\021ts@8\364\002\3104\343-\300\202\323\210a\246H\036\204\330\230\270\025v\016\340`no\023\224\267T2R)\373G\007\356\263\030\002G\022.\262c\250\012\254\003\251k\302>\353\352\216R~\006\0273q/{\272j\354d\3609\020\321X\345O5\264\355\240]\314\342hr\314\325\275cQ\013Ld(\231\261`\340\012\201\332!B0cF\317B\325*\353=\002\360$\370\303\310N\377\233\230\351}\016h\356\302+\317\212"$\200\242\231\374\332\346y\2662\337\314[\244*\347\223\202G\341i\364\357\302y-7n\011q$\361\032\335\234\331R? \223h\213\350\337\267\357 3Cfu\330\343\005\214\032\346t\345(\302i\364\033\2666\357\267: \200~4)\033q\263\356\357\237p04\207\032R\343\311\357:\256~{T\370\220\215\303\304\205"E\253KrI\177>\330\026x(\243Y@,\227\013\261\350z\304\353\037\301\306\006\302\317} ]\0327\321=/\224-\031y\345\026\265m\221\307\034`\212{\031\234\006QFA\232\033\325\312M\254\254f\315b\006\277\376\036\235$\232vk\254\22169\262\004\020/\227\311\236\244\325\207\254o\305\367B?\022\000\323\300\367\031-\367\026N\274dM\307\2518&\331\307\252l\334\331\204\217A\214\335\334*\271X\263\212\347(\323\260\217OT\340\310\362\207 C\001\027\351\237\212\245\321\222\346e\224iU\266,t#\354l\205\322Qv\214\202!\257c"< $\034\357\223:\025\353\374-{\227\2322 \264\025P\332\375\254\206\312Fa\353\220\275\220E\223fg14R{\334\347\341\240Bo\312\370!\264H\330]\314v\315\277-\0376z\177\271\374\276\237\362\344\020\206\376\216\275\353\372I\032`\362~|J0\223 \341sN\230\301^\016\205WfOO\253\262\007@/\245\205\244\021.\365r!_\025\255\361\307\003d\344\010\027sG un\357\312\3279\335?\304\335\2547(F\032v"\200\207\027\241\206\233\202\372\213{\302\272c\020\373\270-{\254\204z\263R\000\334\254\215ePp\006\227\240[\224\206\340\206\250\266\366\261\300\321\325\276\257\270\016q\247~\356v\2434Q\360\007y\357\267\347\036\321x\215\320%+\273\010\2710W\030\250\352\266ao\301\316I\020\203S\206\206V\352\210\277\305Fn\247\246\220\200h''\031\216\347\315\303\245\265H\031\271\206\270y\361\026\017.\330\\!\000(\203\266\254\360j3\225\324\323eV\223\222MU\31507|n\3029p\361\255\331\024\257\177\364\025*x?\225\314\221\232\261\253B\222)\373\264\357\022\2201#oq\237\270\227\251\205r\310\250\352\343\223\270I\324\201\015\353\0031\025;\346_\003\337\362\002\312\265?3X\327\306@\000\335\361\006\227\272\2050\342y\005\375\365\340\321\365\213\022w0\276\362}=\346Ox''!\316\010\223\361\271s\237~J\237\221\236G\321w\331\012-\016\225\3203\035\302ICs>B\035\335\217\340U\247\277#=\311\037\312\211\321!0Y\336\2446\345');
INSERT INTO dialog.skill_versions VALUES (5, 1, ':\261.\373\204\347*\336$\264\321\356\250\266\264\226\365\242+wO\347|0\035Ct`\310L!L\236\277\363\0036\326rF[\311mD\005\032J\250\366$''x\236\030\352\255\304\377~\223\320\001\334g\241\200\301o]\200\361h\232\030\\\346\002f._\002\253s3d\256;\235Vd\342\014\037q\004\017`L+\341\177^Z\024\304kH\034\351\353fa8\261\202-\331\211\317%\253]\272c]A,\230\377\246#^O\211\236\240\244\0031\312+\314\314\270\317+\020\373\214R\252ul\374\024\177\372$W\311*\362h\313\302J\227\314\350hg\003\224\213E\244\233''\313\203ai]\364\235n\002\353,\224-Z\247\254\261\005M\003\361I*\026\32375,\314#O\200B\344G\255&\\\236\250&\304_\246\263O\022\246\322\272\276b\334\002\332s;]\254\300\354\303\025C\377\013`~z\300&\246<\213\305\364l\275ql\210\014$\254\2154\272\017\274\246\306\222s\220$$\012}d\022\011<|\320\236\331\243=~\231k\037\272\370(8\261\364\230I\324u{\230\240\007\245\2479\314\201\231\232\205\255\337\233\203\014b\307(\037p\023\257\265\353\202\215\015\272\005h\231\234~\023\\L\261;\217\302\001\010q=\247\267\220Y\243\217\3207j\235\234\316\301.S|\315\012\362''\323e)\270\217\352\341@\274~n~\210\272\236\322\313\260\224\265\\\236\210;\004\303R.&I\333w\200`\220\217\373\313\233\211\271\332\302\341\310O.\366\207~^\370\220\316\012\245\3379`z\260\027\036\001o\277\317\317\301L\216K\030\010z\011\361<1$,\015\342\244\205\372w\267\245=(\333\033\346&\0043{\364^_\033^\312g2\222\232c\210;\351\374Q4\354\375\233\263\364]\201\262\342\212\226\351\343E\3575\236t\322}}\270\3115\004$ZO\357\263Q\226}\251\032\370,<\260\027&\207\021\236,\3179\340\237\361\3332Hf\377\236<\211\260\325\243\263\034\012\237\250\342\253\253)\261\260\330ob%\023\036\320\007\241\315a\326\244\343\251X\211\210\267\227\205\361\215\337\031|\374uC\021\340\306^\027B\246\360\254H\013\2367\310@\030\301\246\256p\017 S\247IU\223\375\255\226\241\210\314\312\332\002\344M\215Z/\024\264\311k\370$\372RS\374\374\021\\\023\326\221z\212\336\374|Q''\256\357\242\262$\026\211\011}J\244\265ul\253\206\214\233a\250\033\306\034\223(\341\023\362)\351\005*\257\272\201\303K\347\350!\244\251\302\345\264\347\232\251\246\216\263\262\251\3152\270\316@\355\264\232\022\236\030\000\253n\337)H\251f\254\240e\3015\264P\034\300 \237\036Y\340\361\377\341;\263PL\253S\001\017\033Me\316\0346yZ\022\322\246GX\301K\324\011\255N{\334\003\006\006\322;\346\345\026l&\316\224H\257\225c\201]Y\310"-\252\314A\370\325\337\357+\311|f`0\306\231\000\341\025/hn<\344*T<\247\002\035Q\204\245\232\340i\247<\326\215_\353\267\244\347/p\372\243K1Y\012\325\277<\031\273<\370\300s\346O\321w\312\224\014\305\330N\3014\210\343\254\025yq9\215(\355^\2337a\357i0*L\013\004\242\242\356\332\260\226}\020\270\217\226\345\011\261$\355\224_\315j\377MA\001*r7\001\236\236+\233&\364\324\364-\260\326y\232\001\210 \342\366wSD;\177\231\362\3473\221\203\315R\245?\302H\327L\227n/\254\326`\034\266\013\330\016\217\324c\346T(\2750\323\005(y7>m%\261\304\325\014@V\223\036\341B1\006\364\344\251r\033WU\303\366\357\034\360\006kP\002\214\250\003\014\371\264\\]\035\342e%\231\224\020\235\222\240&\030\035Jl\\(7s\360-CF6\246\205\254f\037\014\031\321\320\236*aoO\330H\265h\003=)\3371Z<k\371O\305?\210\025\341d\222$\277\035\265\372\031\201=>\276\0032d<qg\005\272\306\271K\317\262/\032\310\313wb\377%\334\000\250\014\316\235Ngm\\\011\375\235\207i\357\335h\250KB|\320P\222\324\305~\251\240\316\356`w\374\302\314\343$#\271\0035\001\232\264nJ\352\305$\3518\031B\256D\223`\262\001\263q\220\033\\\017\014zY\362\220\376\373Y\024|W\333e\330=Ix\320\324pm\275^k\303\307\003\010w\356\363\277\236P\215\301F\020*\016sW=\037\225\325\344\307o\333\377\000q\247=!m\243Fjo\265\350O\352\205\375\327U{r\276y\346\350\364\335\236\306\010\241*CF\223\016\305\033\253l[\030\356*\310\242f\357?\274\274k\351%\227\244\006\202\0117\3640dR\3340j\0271\354\253\011\372\374\027\257\356\017^\243:Q\002\345\370\027\243*G\200\311\264:.\330\240{\332du\226\260Y[\224\364\006\371\020g\340R\024\331\363#\007A\212y\301\323\214\3170\377\277\005\312\355\236oI\030\011\335\301p\321\375\2163\036qR+"\330MT\367\330\362\3743\315\322\322\002k\270\2527p\357\347c\007\340\250_\005XX\313\334\004\216\037WV<#\336\177\303\277\2765)n\251\353b\370qe\342w\225\325U\323v\256\234\263\314!\237p\377p\325\315YC\275?''\220o\307\232\367\373\270k\266\001P\274\347jW\307!\247\260\226\277n\341(\210?.\010>\020$\273d\014\272\355\010\012''\215\3442\374\373m?\036');
INSERT INTO dialog.skill_versions VALUES (6, 1, '\365\374\267\347\202\217\312\011\213\216T\010\226\355/T>\343~]\201\203\324\255[\275\350\015\345\201\215!\310\024\201\230\341C\212\263J\361\335\303b\376o\223\031(\273Q\220@\013\261:!#n\036 \226h\344p\307\316\232\321\253\262\207\2378\341)\211\315M\273w\255\365\210g\273_\367\232\333\216j\260\326\3562''PXgJ\020t\352,\341\016Z\233\335\326t\265\373\015\250+\375\321\346\226\3218\310\234!ZVl\342\300u\321\215k\215\375\177\356"\323LJ]\327)\320Fp/\356\3716W1E\351\352\332\260\316\222^\0364d\215?''\3066\315XN\337h\306\2429\322!\315\300u\333\320\001\335U\221\361)\235g\306\031\270\025\311XS\001B<$\0075W\250{\002\235R\363\342\233\014? \336G\010\362\330\362\3304\210\353h\360;\027\312\235]%i\270\0029\273\300.qg\030\340&q\007\203<u\377\335\2365]\205\224(\274\233v\374\015\001\344\200\340\222\374]\032\275=k\2054Ik\364\023Lj}\264\242\276\332\024\204|\014\270\236f\037\023b\372B\272\271\324\322\232^\377L\247\024\3664\301\373C8\246\340=p+?\033\220\346U\263\233\305\020a\273\213\222~\216\316IG~\025O\303\313\337gX\206\0176\3515\363H\016,c\205)Ih\272\227\246\310\3573\272R\274{p\352\227\250\014v\376q\315/h\224\206\276\325\363\235S\367L\356\322\276X#\364\031 6[\334\222\356\343n\004@\261\013\003\254\347v\004MH\231\332\266\014N6\273\\T\3406X\340\263\207\245\271N"\357\2636@\217\243\234\003\015\021dO\3334\032\236\366\013b%/\206\025\237O\202w\336Vz\257\203\361\257\003\023\227\011\200\012\354\272\222v\235\373\316\021\326Ls\306!X\266\025y\316\227\317c\304\223\235\355\242\336\011\276\303\233\2641\322\316\216\250k\374\305\262wa\372zDj")\351\007\32501$S\225q|\3717\353\334\360\346\030\026\001ZB\207%\2238\211y\317\234\037\275\220\326\311\332\200\371\211\255\304\354\360\212\000\307\316\237\216\317L8\244\037\337\336\177OJK\346\201\303\366e,\302`\274K\232\246H\250\333Lc\241=\020\321_\263G<&\373u\025F\264I\356@\331i\272\310\003\301Z\021\261@\001N\253\013\214\244{\361\377<\253\015\362\217#\037+\357S\031\270+W]#q#\233ev\333B\300\356\261\273\033T\227\270/\250\213\234\372\306\027\300\240\365>\364e\320\366P\033\345\374l\377\200\352\237Il\347\276\266\034GnJ''\236\250}9\262\330\276\3501EK8\211\376\025c\250*!\212@S\034\214\230\241"f\366wT\340T\225\372\304\352xGS\351$\000R\265\233#\352\276\014\010m\025\330\213\270\315\266\255\253z\203F\023\214/\367-_\337\273\352;{\237\306\006\2140\0309\260\233\265\344\235\206\220\354:\017\027\254\356\365"\340\2268\220 \332\271\337Y\244:\222 \210q"\023h[C\013W\245\372\213\3700\357J1\367K\245\205\336\001\311\002\270\250BU\342~\360\226\261\230\255\240\365[\037\260X\270k\205\026\003\204z\264\361\024\271\276\207\227\\9\037\3238\007h\321\015\354V7\367&\241\257\231y\021\011J@-\300\027\344u7\353\233F\267\011\346\025\223G\0266+\331a\214\242\356\225\201\337\037\324\225{\223\301\273\007Xw\325\213a8\314\254\024\365\216\362\346\346\03447-\202\250O8\004\343\225\355\252\354^\222\230<\203\\\026\037\321\322j\312\215\346h\315\266&:im\325\324\017\276\370n\342\016R\302Z\233\365\311\177\326\000\324+7@\343\210\326\323[\263-x\025\022\031\335s\343i\036\220\337)Y\1779B)m\355\375`}\377P}\270h\235\242\254\202b!\265\007~\332il\207p\250Q\336\332)\342\275\247\030\355{5*e\003\365I6\211\\\020\206\206\205\265\255\0145J\035N\334i\000\377B\360It\333''Vl\335\025\340\246\037\256\340\251e\322jb\022\341q*\263\267 \311\222\227QK6\000\017\353%\000\005M\001\260\344\325\030-\231\223\303X\020\220|\323\201\273\213\213M\212P\2544\267!\325\214\237oJpt\263\234\373\311\311\327)\207rn\276\275''\247\304\331\200\366\373\013g\005\346\207\353\246\332\323\033\360b\343\276d\331d1 \223n\301z\363\021(\233M\352\275\351x\213\331\360y+\261\354B\252@\2141(\277`\177\326\272\375\27128\226\032\357 \322\2426\2215\266\241\274]\317\246\212\301\333\346N\352\311\334\252\347>\000\371F\300|F\221]X\321\332p\317\377\015B\022_V\262w_\373\215K\251\215\250\332\303\236H\312\017\236e\275_\254C\331\025\226jw\276L\243\210#A\352YY1\236\305G\2034f\023\217\016sU\242\355\245>y\223p\226\023b\203,\352%\354\014\022\272\\\2612\022\024\314\037P\353\272\225\032#\252\364\314\326\234\336 *\363\214\016\033\361\034\225J\022\245\250\363A\232Sih)\213OS\256\264\342\356\331\375\320\342$]\255\346\361\252Zq\343~\350*NO\264\335\222\352VK\222\362J\375\342\355P\200\233\033\235\351/\275\260\210-\242\205\334\036\002*\364\340\276+\235<\007(7\261X=i\220\007\230lP\273\2734\030@\265n\222\370\024w\263\344\007H\261\031q\355\253q\200\362x\353\230e\272g\247\027L\016\241\006C\256I\276\317\236R\207\326\203S\331T#\213\275y,f\227V\3430Q\274<\032\2463yJm)\203\265\206T\316\006*kX\372\302\365\017\333 >\277\247<\034\274\271c\202@^X\271\000\201:\250\215K\305\305DJ+\\\325\245\205\212\214\004aG\364\337\033\024q\273\323l\355\323\237q\226\331\355\211''\311Z\231A\323\016\301\215kg\236W\0172\177\335\352\315r\374?\253 \367p\354\210t\204\330B\330\260\222\357\254\204\220\341\222\024Os\343\035;\0020D\354\023\262\346\307\312\376\016$\270\205l''\020\007\337\035\231\320\367+\331,%\325\324^([V\344-\020[\377\217\341\362\366@!\276\240!\276q\014b\303\355"\213ol\350\212\026\371\330n\037pw\012|W\006@\277h\332s\332\302\033\356\225\204\032\201{\2246\037\205\326$O\337\220\336C?\274\020\217k\242\237jN2\354\353g\327\303+\223\213''8b\202\257\025"\336\253\277\030@\005v\276\304\370\002\357l}\233Ct\201f\023\014\005\303\366*\025\015K\247\367\347\241\007P\004t\353x(\305\371\011U\276\231\330/}\214\346s^\241\000\004\212\361k\351\276Ar\256\206hjh\020\322\361\321\260\3057\021E&\210\016\032\2373\233*\001\201`X\332\330\241\372r\010\257\224\243\234E\236\251\305\337\234\264\227\3225\260\221$\271:;\354\210:.\335\323O\332\244\243\002T\273\252\375\002\342\3652hrB\346\365\246\033\334\221ew\021^\377\015>\014\023u5sy\262_\003Q*\327\227\3145\014\271\355U\270\005\011\304\035\202\247\003\373\303\204\253\235\002|\350\221\334\217<o;(g3hQu\210\321\366\364\277\270\255X\006dQ\202ki@?Z-UF2\234\013\027#\312\037\362\254\352F\311\017\352\013\032\237\322\212\261\236\372)\303\357\341\030\212\007\357\036\357\023\206\352?\364@,-\203\023\224s\231@\322\254\021\352M; \023ht\367\263%X\357\300\327a\021({\314\356\216[\022c\264\365<\323\325\346\334\006\026F\326\226\343\264\331\261\216_l\221-\223\371TQ\341Lt\372\031\203\014\032\211\014]Jn\332G+c\265P\351\013\232\307\350\177\002\264\251\332i\341\253K\030i\021\377\374Z\006\226\2208|\241\335\245)G\342\2070\204\234;C\004Cc\031\001\016\233Nx>Ub\372b\317\342oIg\276\237\202\363N\227\225-i\367\331\3344\204\016\260\314H\317d\365\325;E\345c\357\375\204\265\231\265\220.\264\215sa\370\267\370,\246\357\013T\203\334\226\302b\356\030\265\351Ez\256\377~f:k\303\237$\264\260\026e\221\347\366\3662r\002\324\327\273\337''\210R\273D\013\300\367\015[*2\344\334\347\344\312\316z \232\353\217\014\262\375{6\203p\311\017\0106Ms1:\252\265\371\035y\242g\350\316\345Hu\207\252\206\003z\341]\260q\201\000\2522\351\266\352|\004y\332\031\225\201\3218Ef\225&\274\353q\\\314\235\340\3674g\263\346\375\362\241\210\003''\012\2479\232s7\226\251\020\266\256U\270zTC\324BN\351S\310\011\376~\365\360\255S\242\001T\322\213\201\000\317H\250\347\261\363\307@\331\355f\222t]\252\253tlA\357\366?\006\364\232\255\302\003\216\252o\011\022D\263>g\273l\274\214U}\222P\255X\037\037a\323\224@\302\207C\215v\343\303\363\\\304E\373l\031\260D\254\357b\372\356A\013\274\345Q\221\246\357l(\273\256\254\232\231\024\352\262%\264S\3030^Q\022\210\\\230Q\3567I\012\015\017a\346|\373\263\273\256\001\177\230\022\351#''\324\363:!\220\250\226\251\305\222\016\2015\3628\364\326\324\301\325\346pHYm\362\003\266\001r\377\314O\263&\023\037\3548\177\336\357\335U\3354\247\375\011&+@V\273\250NK\252\202\261\207\203\313\352\220\370\240@\250\203H\257L\264\337n\351\202\276\362\037@\352J\341\272a\022\224^\255\201d\361\034\310\316^X{\034\305\205\035F\250rL\311\236''\024\303,\253\3658F\205\331\230\253\234G\243$\364\363\356(\306\002!V\0206\300\235\330ry\223\235v\314\244\331\006T\316\300I\332\357y&=z\242*4(\302Q)\211K\366\024\202\235U\005\304\354g\326@>\260\221\204\272O\314\331)\026\337\307+8\274\224\270=\035!#\250\277\344\003LG\333\306\201\364$\010\350}\244\346Tb\233g\250PRW\326\307\2022\252\265,O\271\304\264M,\335\325\240\335.\270<\264H\306\254\354\210\001\351Y+\202}=/\205\246fq+\213\356N\225g\256\371\201\260\202\217\271N\331<\336<\370\311\366\230~\360h\340\017\257\030%\237\273\264\355/q\323\336q\004\223o\216]B@\270\222MW\316\0249\273\203Es\016\223\201\272f{\305\362@7?\262>Ny\234\271\323hg\353\036X(g\324l\252\214O\343\322\030&\012\325p\314\261\364\020\217Q\006\257\006CigW\301\264\305\332\015ah\352\302g\001\014\205l\012\261%R\2266\022v\367\253G6u\216\260\346*\261\352\025lh\210(g\177\277>C\207\005f\263\216\311\206^\034:\243\341\202\005\325\023\002\300p\362)\031\371\272\024$\336:\214\206\201\243m\207$\3302\341\204\364\253rQCA\363\247\243\224\337Sbe\2366Y\257\323\325s\013\231\303\013Os\002g\231\015WH\322\215\374\014\225\233\371\234\275-\223\221C\372\351\357\243\227a\274\3430\023\3733\307\253\031\320\212\367?\004\305\310''\020\320v\314/`&\3167+\363\010\373\276o\317$3,A\222r\327\267\240gM\236F\231cJ{\336\030\254 \004Z\026\257)`\215r\366\320\352{[A0\323\000C\2157\374\317&#\302y\006l\373r\363X%\260\033\247\002\265\207\372\177R=\342\234\325y\313\276K;\265P\327W\345b\034\004\347v\212\036\017\355}\302\212\036\300\207\245\026M\017\234yF\3568Ch\207\217\223\374[\227\211\004~\025\344W\221\312\275H\210\324\013\337c\027/\270\2431`f%<-\317\260\027:\030v\024\334\363\304\273\337m\347\375\376\017e\310{\2530\341\277\255pj\277\261<b|\002\002\\\241Q,\013\361G\361Rh\241''\361[\001\0163\226\360\257S6\034Y^\314\\\251\013h\224YT\367\016K\3403L\314F\234\373|\270g+\003\267\327\323\315\371\035\226\346\023!\2731\234\371\037`\335\020\312\0171P\023\205\005\233\233\256\246\276\342\266\230\223&>6\375%@v\301O\344\342\246*m\002''\014\271\254\037\203t+YB\243\365qcZ3\205\021\366@\030(B\234\362T\365\305\233X\241iM\015)\001\237\311\342\261\256\333N\322\3227t7\235\261|\230\273\017"\006+\357\024\303r\011\216Z\001\267\242\227|\225\235\207S\240\002\314e\301\205\012i\343\3742\337\017.\276\026\374;\305_\254>\271\353\333\265\003t\236\312^ \366o\027\2505\177\276\253\337\353\3647/\304-\303j\005\346\371\\\202:V\372"\235\316\276p\213\301\310\274\2014\320l\261\\\2144v=\367\304\370\231\221J\305\345mA\261 \364\005p\367\231\274\311\2526xH\230l\312\321\023\340~J\374w\247:ZP*@Y^b\020}\234\361D-\233}mOB\000?\312\341.\014G\027\374\231]\002\320\2152\273\252(\244l\2043\224\275\242K\026\226.\257q\006\271_d&\352\326\220\007p]\000\253ZI\020,\346G\346\261\032\343\261\234\237\365\360\337\337\263a0\177\332\325H:R\256U\215''GV\267I\323\264\305\203\312Q\306\206[G\205=\315\350\005\273\003\262\016v\006EB\377:\032\26085\035\266\244\010\036\335\211\265\240\0012^\337\032Wh\310 V2\032\307\376\360\3446\224(4\301,\221\372`T]\274\316\017N\375X>7F<\241m\310J\031c\252\345=\350U\203\333o\303\325\017<3\033\273}\025\255\254\333\023\201}\330{w\322\003D\206%\012\371c\006Y[\333\015\231\371\270K\275\375\347\3578/\373H\310\374\230\251Sa\237\230G\242G\346 \203\243\244/\022x\265c\205\245\205\364\264\215Y-\261\331\355E\321\373\252\022Y\263\3306\335\364\366\375\377\216\024?\244\3523\322\374\372\341\300\022M\320\3241\330\272\026\225\007\227)\333\331\207{eG&\\\243v\275C\243\240\305\203\272FL?''e\307v\025U\20750\034/n6\243\015\030\014\264h,\316]\347\022f\010\316\222\017{\242\037\252\241\371\252A\371+\004\3562):\204$5_\352Jo\023\275\330\376@\356Ozt\203>(t\032R\260\0044\316\206P\314\331~\203\266\214\275\315u\022\356\206&\231\235Kx &\242x\255\237\312|\201_\262#e\014\316\020\016\011\362\362$\307\255\007Z\361\371x\375\324\370\23070\272[\360\271\231\244\023|\227\243%\277o\024\020\222\316\012__<\201b\030\011\327\212b\266\323]\014\355\310[\325f\217\340j\262\022\260;\2775@KM\2437\340\224\274`\256\012)\037@|\256\001\232Zc\364T\232\351\340\352Jg\272E\254\304\261\314\213&\2015C\253\246\257\026\262\233\345\306MR-\365L\316Q\306\255v\343RaDJ\003\212\017\303\322?!\203=#\225S\312\266\210,\220>\252\211\371\352\331MB\0371Z\030$A$n\203\321gr\016\242\017\362\352\017\\\326\220\025w9&Mj\265\300\354\003\022\017\206\274\235\334\270i\373\272\213&\2074\346\273\372\273\330\312\004\366d\203\021\223\211\210\334\032\364Y\222\300\236L\335\304\276\300\310\226\305\001 ^\330\016du\336l\277\337+\275\365\365\331\240x\203\203\255o1@\360\244\017>\366\0126|\026''U\211\257Y\251Wh\213''hd\276\234\202\225t(\031\011tn\002\244\313\006\216\222g:$\2766\262D\037T6\004\314\002\254K^T\325\327\212\217\231\205\002\361\326\347\312\267\223\377\037\033[II#\211\013,\225F\037\242\214\034\026{\212:a\362\277vD\332}\3033b\345\225\374\250EZ\374\033\321"6g\207\271\362w\317\240\210S8\303\010\223y\260\332\332X!\210\002u\356Y\276\241\315\\\217%Ipft\312\003e"<l\256\016/m\376\242\314\227C\223\014\272\307YV:\301\213\201\202n\365\305\0152;q\013\023t2\270Z\210\251\220\347\373\233\004Z\226\274IV\020\355oA\261\256\026J\025\304\3772}\310\323\372\035\254\202rV\252s\210M\3763Hs\370\26539\355\276\222\214>_N`*\363\3140\024\022h\343\310\242\365/x\350\260Xz\373P\261\031\332\007\361\000\301T2w\374`P\\\256\372\316h\230\240\274\017\272\354\237Yv\251\264\272N\367\242\355dK\374_\224\366x\0311\272\034b\253\351\015\343\316\036\006\237_m\242\340\200\253\362\215\277\202\362\367\242\210\314\032\275\006m\257\021\272x\273\373\035P\013H\344^\003\363\310\317\240\026\\D\251\\\027\032\332\247f\330\342\323\336\320\011\012$\376\344X\014As\244d<\313j\211''I\275\205\316r\374\004-\232\212p~\357d\253@;\002R\377\365\240L\347\377\036\322*i\033\307\007\217\024\364\276\026(km\201\200\213J\3436\215\013r\257\250\015\015\037\351\277\222M\224\301\327_\343\365\340\001\301\323\276\360\037\207\333\317\177\201?hJ\332O\303\0244\223\241O\372sq\243\360;+\211\231f7\275\246k\265\233\017\227_\035t\356tc%\005\310 \023i\321I\354\035HZ\334\026\032\210K\352,\2165\302iW\375\313[\236\302WC\220}\351s?R\315\217\177\036\271\236t\314v\271\255.\336\237\233iV\031$\306>\317\337Q"0\265^\206v\225jp_\315e\375\232\002\217\\\303\360;\362^h$\020\355\201\270E\227\221\263\325Qj\367\207\311''\322;}I`\261\005\243n\001k%\215\275\345+sEn\032\223jN\271J\373\211@\022\360rZc\321e\344\360\202U\222!\335n3\331e\304\003yp\265\005\265\265z\274\274N\272\010\234r\271\342\375\023Ru\370\213g\005X|\356\007\356\361\302l\320\203\347\277r\314!\307]\216\350h\320\316_\255\343\312\260\023\264\017\001\353\340\263\206\202\275\225\234\253\325\226z\236\013J(H.W\374j\331\036\222&}\2545\342d\376\232\034|\345\323\302\177\001&.\035\363\213\215\256x''qR\271\350\355 \223\330\342TuX.o6\014\226@:\266\314;\276\222zFM\367j\366\264\364a\313e\213\326K>\344\332\002AV\314\331\007\201\025\246\251\365\274Ni\361\260\220\3528\034\227\016\266\260\235\261\265\226\002\373Y\340\300\\\017\372Z\371\352\271\211y\031\251\257\221\265!\275\256l\345\037/\256\274\345\214\022=&\344\223\023\354L$&_\367OpP"\274\251\323v\264\273~fT\370QmJ\272-\245AV\363\221\243#\323Z\000$\207\263\341\246\227\221o\244\037\351nb\000\342 \024\013`\334\250\226\371\\1\256p-\343\020\304E\222\317\250?!\336wXq?\275\022\365\001\022\252|g\206d\246\023\202e\211v{\255\017w\333\013\003*\220r\310z\033\300\005p\027\342\264D\242\203\340?5\236\217\247\361Y*|]C\011\301bm\330\361"\354\016<r\262Z\345\224\263\336h\240\1774\311<\253\303\2545\225k\302\177\357\232\216\252\301$\010\002\017\306\013\213\247W35{\200\005\306\034l\261B\277r\201r\352\230;\037\206?\230T\204I\303W\024kW\334\271\347\204\2379\314S\221n\027\260R\340\276\200\012]\362R\321\027=[EK@\266\363\321\343\011:\356\217\355\354\311\026\362\312\233\251\026\375\177\362flRU\224\007h\305\354\207\354R$\327\266\027\2712h\243\217\227(\023;\353f\252,\236\277\273K\260]Z\331\\''n*\375\200s\320\335D\307n7\274U\200\264\361\0111\321=N\000uz\216\254\3377Z\317\337M\277>\313]\347\320?h\2451\353_\372Arj\326\020r4\253c\224\352m\0135"^\331\036\200\305\351\321\265\314\332\302g\020\177\012T\331\366\313\306:\240#\334L\233\011\211@Y\3700I\310v\336\321\232G[7tMR''\335\314"\335\253:\024p\365\237\245\275\024\214H\214 0zXF\006\016''\216O,\325\005\300E\333@1\213\323\211\353\333\366\341>\314\241Qc^\342\344,\252\331\241\004)\027\306\000\247r6\253\250]\016b.;\351\330\275\350\003jA\026\375\272\203/E\0106\355uE\323{\315,\226Y\016\340b\353G\336WA\337\012\336\013\305Z\2437\244Er<\366\2509f\363\233R\007L\374\021\342L\247\024$\006\271\335\377\014\375D\274Z\367x\273\344"\034\037e\037 }~\302\371I0[iS\023\307\030\022\200\313i\\\007\221Q\227Cg\352NZ\343\330\003\303^\361\240\025C\210\031\363W\013\217\026|i\322i\017\200\022E\246\373\362IV\316\231^-\274\024\227 \370\255,\275\340c\2305\261\250\300n\257,\314\357(\356\3262kM\300\265\333Y\303vl\303\237ag\257\274\334\264\203,\357\264\0046\200\337\356\020y\265\322\242\201\321\224\001\265\253Ls\355\233\0264`\237Nv\314f\031\341\034\027\027e\022\240l\257\000\327\027\251jk\353V\004^*J\313$|\304\260h\335\243\320\212\232~t\303=\363o\220N\322\317\032\365\000(:$ <\270\237k\206\010yZ\023\302-\310\031\331\354\231\323\271Ah\243P\213\351\027\276L\270\204M\004%7Ey\2377W`\206.\270:\257e\257<\3755R\015\206\336\\\313%vl\226K\277\364\233\313c\276\353\3651U\270\324\204\026&a\210\371\253\037x\206\260p\201\374\312%o_\231+U\322qsQW\205\352;\370\273j\271\007X\031\210ok\327\343@\233\230O4\222q#\315\014\243o\206\007f\332\203\315u\010\243\222\004\233K\3327 \322+M\313\241;\035*{@\317?q,u\312o\022Yo\245\344\201\030\015\362\031c\244o\012E<\275\326\377\240\200#+\214\214"\272smQxk\322\257\331u{L\3351\277\255e\327|k~\001\200q+\313\202\354H\033S\224\256\350\177\350\020\311\016cO\001}\333\030\342\272\357#\370`L\261\370\024S\022\250\231`_5\272\234\251[\363\373\021_\256\255\016j\240\311\362\212\036w\242sSO\263Nt\332\026\030\215\035_>$-\023\007\241\252\273IY\313\227n\270\332\3564\274[>\303\261e@\363''h''5%\3606z\271\304}M\215\\\343\003T]\353`\251\353\245e\222\012I\340\237\205.\036\366\330@XV\004\022\313\236\271\317\037#\024\277\371\217:_\007\360\221[\270\242\270b\271w\277\267\026\371\331V\356\026of\347\271\204\3364o\2116{\030i\303\353\273DAH(st\304\013\020X\307\313\021\300m`\003M \316\307\011:\263\307\266\200f_\343Mn\003''\232T\347\253\231\271\036\233uA\266\215\020\262\246\213\000@+\026\325c\347\330F~\204t\204\034\336\334\201\007\342\354\311\303\317\36086g\345\242\240j\320?\241\245g\217\3676\002\021\366\214\027"&\016\021''\200\372\242VM5\036\005\020KL\301\214\301\245\361w\273\247\256]\301\312\211\364\320\235\304`\267\340p\206z\215\341\357J\306\273\241\255\275&\237]E\312"\024#\207D\225_\034\023\353G2\330n-\367S\036DF\311\376\350\252\021\242W\326\\\373\034D\262\357\001{\177\355\255\023\3043+\241\326\266\011\014\200\226sd\202\274,`\277\337|\361\271\272\307\020\031P\002\177E!\240\025\344\030\341J\037\267\016\270\006\311\352\371\353a\027\271GK\365Izt`@\242\246hK\360\264\274`e\345\200D\332G\347}\2078\205\335~3\020\232\362\204\002\317\354\375!\353\232\244\304\377oui\032j\334\271\235\322k\316a\330\270 \013:\334\327k\331A:G\200\242z\207\026\034\354\177\251\006t\330\270\254\024\011[\350\360\377\353\240\027P2\242\361\206\016\213\205K\025X0\340\271\311\234\354\203W@:\002UC\376\030\347\207,V^\222G\247v\302%2H\300\356\361S\335\027\260G\261\305U\336r\262\002\300\337\330(\015L\235\014\236f\037N\264FHv-\203\226\356MG\025yV\0107\367\300S\002\251&6\250\245\335#\3224#\240\227\017\221\222\354\022\215\331\334\321L\335\016\2249b\032u\370#\375\035\374\360\2031\014\355J\363\276z\371\326e)>\246\305''%\270\347\330\000\271K\2741\234\200\210\260mVZV\332~%\316=M\\?\360s\261\327\370\304\346\354\225\367$\0111\326a\341\020\261e\\\250B\034Q\3617\266#\302\030\303\203\231\310\036Q\205\205\240~\3255J\010\014\365\311\311\253k\360\373%\263\242`\306\376p\0057\316\0114\345\326\216\244U\253\315\033\365\013*\314\332\354%\006!\013B\271\021\307G\216\322\270i\343mL$\354\252\342\277\216c\221\267\343\333\316\336\237p@Q\353\031Hy.Wb\335e\3663\272\207\261B\024\371\241\366\316\356\013\344;\000\315\373\223\361\032f\001.\3617\203\021\304\2612ywt\240\227\253\217\320q\225\306\013\271w`x\222aI\310\022\336t\307<{2\264|s\254\231\336\270\231>\310\0229\226ynm\306\177\244x\010\001=\225\241)YL\352\200Go\356\026{\376\220\326#\311\201\336\376-\003\332,\344\007\322o&\360\002^\301\016\313nk\006\324e\321\364Tbv{/5\304>\367\373\343Ks\003A\225\355\233*\242\275L{T\0031?\353\036\023\026\356\233J\266J\360\344\350A)\232@77\\\036\255\270\327`\373X\031\224W\252\256>\350-n\3152\354\256\324\211Z\031\011H|\004i\025\375\216xy\350^\222\340\001\245 `N\230\201\322`\315\353\271\216\014\221\321\036\034\237#\312|\334\305\241\347L\317\273\216\215\2723\250\222rnE\361e\320t\037\225\337\270\356\334k\234\254\005E"\201y[\235V\325\344\310\363\200.\222K\322#\226\327\300\013''\351\271;,\352\013\015y\202\245(\310\005Nrf\011:%\302\375\245e\300\343/\034\212q\201\032bj.\256\325\367\367\270X\273\254\272b\262B\010bV\340\352\021\345w7t?f\010\363\221\241\011\303\354\210\024\202\375\346\340\345\266\001\017\256\371\230q\253\317\355\276\356*T\354\007E\3245\371<\2539\025\027y\252\277\210!\325\255\374\253_C\275\272\312#+L4\260&\370''\361wI\257g\301_7\314\265\346,\241\\y;\015\2605\236\217!\375\032\206.\305\340\226J\014_M''\203\020nn\247\021x{\225\0376\3573\320-a\252\035H\225Y\342,\335\254w\255\264b8{\231\017\2722\350\312l\340\334\342\376\347\3646\233\341\256\302\353G\272b\304\276D5\262\247\373R[\345\005K\345\254\303\240\243d$\333''A\301\033M\271\321f\\\314\032>\220\2506\\f\224N\351\256`\352w\014~N\235\373\353\206\006\001\011\2351$j\2308a\363\263\376\030\205\227\033\030\355\011\321\036\205\336\214 (''W\342:\363u6J\2240W\006\2020C\304H_\332\037\177~\206\252C\351\346\253\035''\261h\341\252V~\251?\333FQ\204\356WP\304\276\033\230\365\301\210\261pz39./\335K\003\277\\\027\026\004sM\315_\015\233#\360\223\335+\225\354\211]\\\215 \263\340\257\234=XJ\272\360-S>\031\333Ai\302\274:\006\310&e5Q\215\315H\317F\373\274\356\301\011Wo \326\325\000\206\334\201\015:\343\224^\313\017\276\017\244\023\332\204h\234\220%h\235\3721#\312\301\036\031\217\204\000\025>~\337\266d\222c\3617\266_A\011\272\314=Xg\\\270\2451\240c\371\346\277\020\224h\250\356\350\275F\326X\0112w\235\213?\203U\321\236\002B\340\036.\001\337{\222\220\326\267:\004y\303Z$w\322B\377\347;\300\013\340\206\213<\264y\205w\350\250Q\200\215\177\353\357\357\016\3763|`\215}''\273M\212*\365U\004\021\265\232\330\247\210j\354\327D\202\200\031\330G\021\222W\261\360d\360\261O\252\002\315\004\231\307y\222\207\306h\3147a\027?R\005\233\226\334nG\303\364w8\334Cp\304;\263\331&\322\305\233\264\321\004Z\271\212\333\352\222\265Bj+\274Ai\016\377\356@?AYr\333F\360R\012\242\023\272\224l1\000\217uz\247\243\210d\253\013\2010\305\220\201\375\340\226\326\001\276\256\320Y\350\265:ae\214\204\377\247\335\221M\245\262!\205C\264.\300\232]t.\327\211\356\343\214\247\273Q\032\265\275\237\016\231R\017\016\0271z\022\012M\203\203h\313\336I\202\313d9\002\205\272\204\262;y\015\026\336\357\2505\037M\267\211\021\334\033(\233\313Kk\022 \241R6\260-o\206\271\242\216\354\022fB{\275\0259\250\271\200\326\322\336\216`\325V\245W\203\354\250q9?\345\015\264\024\377Z\200\227-Z\036*@\336\003S\366\230n\254^\244M\312OUm\026\377\000l\324\347\336\303\260 \273\247\347Jk\364\361\313\221+!\030v\300*4\3066_\247J\304\012\272\360\242\315Y\341\034\272\353n\327\300rB\252\031\223\311\033\012\373\244\207"\260\372\277\264\326>p\317\321\\\335\257\265\346\227\325\\{2{\2400\202\325\341\237`\242\341\266\236%\301\322k\270\026J\314\212\311\357\253\355\234:\300\177\027i\334\202\216\261|\261\314?W\237GJ\007\354\250\035\356m\231+\346\002\243\242\212\351*<AF\331\204\204C\213\360\0301\240\006\237t\246>(\244v\015\256C\205\347\224\276\224\354\264"e\227\035\010\345\346\342\215\027\210\007C\254X \222T\\DAub\217\305\304B\276\2407T*\307\0058\221\377t\307\353\233\227\374\013\313\235\367\357d\267''\351D\211\360''\011\233\200TH-\257''\333\260\213a\324\351\223\026hDL\263\023\371\361XV\027\377\317w\250+\002}ud\316\273\356\2338\312$\371\036/\350\304\301j*\362\212\340\327Ef\264\032\017\233\302R\340\252\211\202pa\264\345\221![\022\006@\257\035C=\0215>\004l0\3536!\003h\324\327\335\240\0154\366 \246\365\007a\022\021\000\354\304\254\333n\340\215\257\345\312|\213D\220z\222\273\333\307\241\351\267\241\213a3:F\315V"''\307\341O\260P\0204\271\213\001\372\220\323\007\207\315!A\025\335\004\003\031\231e\270E\300[o\346N\004\027\312po\215\343\005\0113"3\177TU#\320\255!$?\232\021P\232\334''\355\271\313)\242\005+\360\337B\312\243\004=\250\331\341\324\366\261\305\364W\300J\312%#S\023\223q#\377\315\302\320#\203\272;\221M\255\271\265\217\200\306i\017\363\224\361Hz6P\314D\335E\0058~\025\027\352\347H\3678\270I\0372\211\234;\014#N\345\242Q}\277\346\230\201\323\306v\0369~\374\021r/\207\010(\015qI\210\376\267?\230g\223\330\031\375\323$\022\347`u\030\233\025\311\216\203jSe\374VX\321\021\350\274\000\005\033$\335S\036aA+\0305^\244Q\236\220\263\307Z[\373\034\352\346/\210\355\030\003\211\257!w\033:\205\203\240;\210\256KG\357M\036\010Z\261I\273e\314\343B\000`?Q\007\034\007\334\256\021\257\201C\373<\276\260yL\365\345\035\350\362Qn\277h\203s\357\206\270\200\364\203\353F}e<\327\021I\366\201\013%X\343\237\307\2340R\253b\361Ib\273\333D\006C}>\360\201\330\32647\275[\353Dl\037\221\273\275\220B(\234\372\262%2\2601\274\275H\213\223\245\337/\265\331\025\2141\230>\274\333i\216\260\246C\030\325\201J\010\367~\250V8\306\364+\037\367\243\237\315ZR~\372<\302\230\273\351\030$\013\012\3463\271t\355GH&\232\372\033\364\355\242\374~s4R\251\004t\277Q\322\360\302\004\356\247\273O\275S\316z\036\316\2017\305\321\237\026b\231"\341#"v\004\307\0335^\232\206\206]u?N2Q\315b\213\350\254aN{\313\316\015\\\015\330\377\036P\206kE\215T\245x\1775\273#m\323\335x\272It\205\336\226\316d\344\255\021hv\223s\202\300\336\\1\313\305\304Sb|$\305\323\247\356\375\330\243E9f\263\327r"<b\304\3231#\340\013\313\232o]\021\320\275%\215!$\233\226\250\034;$zK5\357\005\322\270\037\333\204\234\244\345\317\340\212\017\325f\272\377\030\031\301\330\271\374F\337v\353\251''\234bH_\255\3675\320\314ad\230\313\214\326_m\3757et\366\272\250\334T\211\\4\227\023\320\016\246o\011\273\304\345\263\312\243En\201\270x\3309\270\200L\350\360\357/\312\232\242#@\231m\362"\345m\034\335$\006\236\345\253\213\267\004A\317\312e\264\332\3042H\367\260\344\010\343\303\226\334\377\375u\341 \303\372X\030\0242\360T\344\035\370y\365\034\023\265\336F\356SYIk?@29\346\035\023\213\235m1\215i\376\322\230\310\341\027\207\356\20458hg\023\211u\346\200\257\207\347 \257\273!\235_~\252\263U\212C\336j\250''/\004\226\232\342\215\206i\024\202\262+\375V\241\261\017(\016\374\305\331^{r{\241$F.)\310\034\371\230f\366\342#=\354\252]Q\240\305lyTq\233\006\352\014}\243\257\007\213\003\215\265\003L*Az+\030\344\336w\271C\321]\304\2420w''\261\345G\276\347&\015\246=\010vlo\310E2\223\311\355\262\201\036-d\276\252k\364\220\317\264\323F\217\342\200F\230\023#\012d\250\014\364\274\306\333\367\015\367''\354\271\344T\307r\327\346Ld\026\372\231$t\263\246\315\207T?\011\352\205+\361QY1\0317\362\245&`JA\206?k\312\260x\270Pgw\334\204x\375\316\2302\204\002z9\256/\341\355''\306\355\305e\207\364\000\336\245\227$h\210\353\006\375\325;\005PKw\310\202=IkB\276\210T\330>\300\261\374gkxR \014\243\003`U\304\310\0237\270\011V\031(\011`iz\334\250\026\347\225\265\020\245U.\022\361y\352J\250Yp\210J\337}\332b}\304=9M\002\033i\330\372\2557x\327!\324\217\314\262\0073\334\316\340\010\351ym\200\020\206\030A\004\036#\305O\276\326\377}\021\362<\344\310\015\014R\016\032\300\374\034\0316\012T\273\375E&8\352\271<\363\034\201c\324\0321\004Qh>\3159G\025V\016\262\232\334\247{O\356G@\010s@a\341}n\003;\0335\307!\276\034\354\024-*\346jTW\254\237q\014\033\305R\246\234p\0235\275b}m\321u\316\375_\376\321\362|\212 \261.\236\377c\317\364IA6Z\243\243\334\031T\330\273\000h\270\012d d`K\325|\302\241\366\010\256\375\301\021\334IJB b\031\224\027\007\252`\250\213"\243\027\201\374PE!\3779\030M\022\353~\251N\273o7\312\202\326\243\302\310\002\251\311\332\264\264\327\367\270\210\222\341\017w\177\303\376\037\313\314+\352\010\037X\030\200\212\240\227[q\034\010\033\377o\375\014\246\364\375\330X\215\256\267\016p\004k\317\012\031?T\227\227\362GZ\033\030\336D\304\2023V\242\007+\034Jc\236W\177\024|)\371`\206\235\341`8\331\033\250\035\177xu\206Z2e\350\240\251\024;o\272\201o\327\254~\016U\317\337\307MW\237fO\016''\000\265\362\2526E\177@\327\2137\271O\241\210\367\034\317r\036\032\300\201\376\007P\221\313R\215Zq\353\202{c"\323\2467\262\017\346\374\000C''2\304\204\310\240\012]O5@\332\343\0164\305\006\035\374\311\250n\315\212:\240\255f`\303\233\306\246J\246}\325\011\351\345\3705\225!\367f\023\212'' \340\262\224\273\321\223\362\275\025D\260w\201\204\352\356\232~\252@\037\300\301\352O\207Qi\215o\241b\210\202\227\014\224\311\233O\341\233\231\364\013\015=.\263*h]\376\254[A\312aB/dV\334%\003\257\253\274\023\250K\200\036\225\261\205Vi\325'')\2179\351\372\326\325\347-K1\341\355W\364-\360U\3133\312\317\037x8 \266\032~AD\246\210\233\305[\320\363;\357D-\202\260G\227\365\027\322\350\230\207nj<y\015~9`\\\211\254\322\256{08\243\361Jc]\270\032\356`\352f$\015\322\211\215g\357\322i!\374\022\2232\310Y\373\324\214Z\252\006\022\221\213Q\204\3045\254\030\241\354\226\330\341\231\350\202c\027\203`-\203\305\352\343\265Dx\237\366\015\326\325\241\377\375\356\025`\037ip>;\212@\243\273\025\204\223\273\213\205\030@\335#.\302\362d\025F\004\316I-\367\030\017J\275\272\253\033\207\010D\275kT\272YHB\017I\362\214\342\302>\335\243.}\351\375^S\362/gLw\361\236\363tp\000\371\267\301\313[\327U\332\234RC\011\264`T\205\024v\317\255^\007\001\344\026\017\313qk\257E\224\361\202>\365\253\325\016\035\333z3\000!\336\267\200\271\030\342\302Ffe\032\203\333\356\325\312\343\\\254\361V\341\015\336\313\2164\007\346\035|\213\036F\011\007\037a\206\326\011\274#\375\223Q\361\267\016\206\261Xt\200x\353\321\272\210\256\374\305\256U/\304\346\266y\036\321UI\357\245\226}|\324\0209\243uF\371\230\343\240\224J\246\370eFxd\011V\010\376\225\377\256@\244M\367sA\016\242\224\202W\235at\255\034c\037o\360\327\361AS1\3644\2334\345B\002i\015\331.H\311!v\243\353\334\017,m\324\211\347\0335\205\211@D\220\016\371\312\212j{B@\262DY\\\341\016Lj h\232"\324e\020\255\331C8\366E\222m\200\326\021\212_\330\333.\340\276\013\320#\372\205O\267,\305{\251\007\336h\376 U_\035\332\275\277\275j\363\031\016\017\260\017^\012\327\371\037\360n\341\216iv\321h}\031\340\036\024tB\347\304M5JA\210\347|5?\373');
INSERT INTO dialog.skill_versions VALUES (7, 1, '\354\266K\177\323\372R\371\311J\347\\\256\034\334\377w\222L\351w\325\033\216\236Y,\261\356UZ\301I\351\311\267\325~\325\035u\262\037^\276\257\3471\274\260\361\375\016\023\\e\026\214=\233\234H\264n\274\002\030\375\362\304\224\350\374\314\242\025\217\027~\227\221\223\302\246~fov\257fl\341\030\264\341_\213?\005\025\214{\323\266\2040R\032%\362\232-\243\351\373\360\035\362\376\2277\226\036\336iF\355\330R\333\177\310\270\031\001\317\236>UX\233Zp\315~T\360P}c\354\246Q\304$\377\237\220\310la\363\000d\226\367\342\274\331\225\315\323KE\341\271\261\220\234+\304\306\204p\235\224\237rnH\337v\276l\032Vb1Q\011\371_\362l\332\355d\333\253\231\000\\\241\337\326\310\266\025\026\202\030p\303\210D\026\200\001\037R\263W\006\324\033\355w\3732\353\3723\367U\355F\235\211\223F\237!\366\311\342\255F\342u#o\210S=<nH\326\215\204U|\307?\361\266\240\363\220\245,"\262\246>\273\237Y\350y`:*\234\371&\026\222wl\251\\\366\336\017\327\211.\013\235\263;\024F\315\216\245\375\233\030\366=\034\234cn\210-[T;9X\\\222Z\3147\206M[G\335\027\210\337\001ct#\273\251 \2379\314\310\271\026\232\207\3726\204\222\013\302"f\231{\000q\243Bf\261\0356\205o\306zc\006\352,\344B\340\022\037\376\034\341\007!J7\015\331\214\342z<\374\332\247i$3l<\227\356{K;\266,W\270\373\202\257xPa\223\226\214\306\226i\337g\364\3121\006\2075+:\323\261\214\301\027"\335M\243\311\320w\242,S\362\0260\356\354E`~\274\033\352*\216\3461\001\022\236\321\366 E9McI\326f1\277O\253\336\343\276\026\225le6\237d6\376\205\314\374n\357\370A&\006q\216\304\366\012\2145\200\252:\2223Z5\236&\200\027\225[\032\200\364\020\346\026\315\324\312\230LY+N\372;\265\033\\|\261\224k"\247s\347\231\214\031\270\035LR\322\351\013\364\346\331?&\315ph\\\024n9\355\301A\260\346\365\271\223\026\020w\030\270X\344\342\037JG\264?\321n!x\342\375\355\236\277\237\371\364\372\327\214\377qoj\233ON\201^\200T77\032#q\210\344\312\236I\250\323B\203\367\347\3569\251\226\3179"\256\002Q\352\373y#B\361w\3465\371\323\374b\022C\215\266\307\3245ZU\037\021\300\015\214@1\353p\372\271\322N\273\234\311h\032\324\346`\353\326\015\265eZ.\225\235\271\330\033\361G\362SH\273\313\345M\011p\317\324}\240VX\267:\220l4\314\004\006\037\206Z\272\033\204\371\347\322Sd\326\266\366/zQ\320\261XjI\014\356N\372\020"\016J\332+\261^\212\327\205\255<b\225\021}\344!\322\235{\273\034\336n\267\337\213k\217&\260#_\312');
INSERT INTO dialog.skill_versions VALUES (8, 1, '%\271\0048\343N\303\315D\217{\203\352\235\330\355\034\000\305\243W{!"\226\024\003i$\361X\314\011\360Rt\006\337\233Q\210\201"\037}C"Z\317\211\241\216:\242\241\214|\203S\356\331\327\207\\\376lk|G j\204r\342\304\335\270q^\3250\177]M\027t\3017\034\342nV\300\345\310\310\305\252\3251d\220+o;\275/\333e\321j\276\234S\332:\206Id\250[\024\254\037_\021\325\361r\311(\363\215\362\203\211W\204\264\011(\317S0qu\005\305\304\221z\372\245\356D-\324\012hBRN\235pr\017\245\217i.\331D\252|\350\006b\312\0337\203P\321D\332\002\232K\345<&\005\266\207\263\036\3067\373\371\026\353\315\340,\0146-\3457\234^_\213Y\212,F\015R\304\242\324C\245\233\031C\327\311%\206\235\240vN\361U\376\022\352Y\004\360\006\303\306$\375>+\005P+H\377\323\201\222a\365Zc\037p\012\212c\300\226*\3704\234>,J8\251\351\000\036\327D\332#\276\273\274\233\366\2003:tH\346\340\035\033\260\367*B\243ux"O\354\223\013y\236\351\2138}\013f\244\020:\223!,@\251(\227\274\273\307\267\\\235\376<\003zz\357X\311_\2058\033>0~\3770r\017\374lS\332\331\373\227R\323\346\021n/\372\271<\202\011\207do-{\276\234\214\304\220\3560s\010\365\240V''\334!\235\302\364\306#\316\371\341\303<\315\216\214\320\357R\363\261\016E\264U\006\352\365\037X?\271&\205H\3135\353\277\317\211z^E\353\203\355\247I\272O\271\376s\002\341\\[\265\363Z\206\336\334\376\221CE\027\334\327\273G\016i\207d\306G@V\260\334Gr\006\032p\326$\242\034\017@\031\257\367\265\244\010\030\362]\312\360J-\374\236\331\306\246\320R,&\200A\357\310\257\351\365\306\332\010\276\222S\022t\245K\241!u\011~\310p\201\340\214\022}5b\203\010~\241\232vHr\346\312;\302\205\240\355F\207lQ\376|F\003\315\373\330\260\020,\370\000\327\344gkRR\224^R\256n\206/<w\022\250\324\352l~\034\334\027\226\261\302\211i\243+\362\304U1s\200k\321\260\003\252\354M\017o\015\356e\375=K(\324\270\333V');
INSERT INTO dialog.skills OVERRIDING SYSTEM VALUE VALUES (1, 0, 'table-booking', 'default', 'client_57a2a19b029a00313e00cc58', 'v1.cNQMbBVjf_u6rQhwcsah_yWVxCyJ2ItGbmkbIVJbNWhkxrtgDqcB_tsVuCRRlR5TcQbuXCfdP4QXpK2t1qvSpm21CU1RkgGCy4bLg2YDdCoAI5sE1aREbDOmNUQVc3wL2vRCwiSOuQ', NULL, '1970-01-01 00:00:00+00', 1, '{en-US}', NULL, '2026-12-24 20:20:58.59+00');
INSERT INTO dialog.skills OVERRIDING SYSTEM VALUE VALUES (2, 0, 'countdown', 'default', 'client_88b304b0bf3ac091a19a1128', 'v1.vJsb3_Xs18k-7F7Qpo6If2kPmfKtA8q7ruu-451NHpyGtoCOnLnXDzTQg68G07jdNpYASxw2PONRWN2f8iWJIfthW7wAVv_Nf6fVi8ZZ4CJc_ZifgrQ1zP-OY72pD35Hdl5VmzvcSg', NULL, '1970-01-01 00:00:00+00', 1, '{en-US}', NULL, '2026-12-24 20:21:05.626+00');
INSERT INTO dialog.skills OVERRIDING SYSTEM VALUE VALUES (3, 0, 'rocket', 'default', 'client_5672040bc48c8d95bf22c076', 'v1.bnKDCYRm0ipLtPME_j_49x-vEgt8DGUj_Nza5wd_wUbHgwHqvHxrbZZCpdXpYEn0CLT0erHuM0wIEt4XZs-OKUImABjJDsiRFoUAN798ZurmP2jwcXo64nHUVEkl1XP2INrqlX-K9w', NULL, '1970-01-01 00:00:00+00', 1, '{en-US}', NULL, '2026-12-24 20:21:06.113+00');
INSERT INTO dialog.skills OVERRIDING SYSTEM VALUE VALUES (4, 0, 'kitchen', 'default', 'client_264a59afa79b20c223bd0bf8', 'v1.koQvGs2lydll3axG1m5nQdZQGyBEvjQloFUzv8V8crGuya7NaKZq5BV1D79RyxQvXTB3vs7BNwLb0_9Zwxzsht4sfVrh8gx8yPtn5Y9kzx8RMY_oA7XW5RR_v8RE28Ya2SqBGUiCog', NULL, '1970-01-01 00:00:00+00', 1, '{en-US}', NULL, '2026-12-24 20:21:06.479+00');
INSERT INTO dialog.skills OVERRIDING SYSTEM VALUE VALUES (6, 0, 'flights', 'default', 'client_5aa826f0632782b21353cd83', 'v1.2YAETI59RIEDgat2jO8kcmFbgx_Mv8tK8iNyy_jd5KUo0GxBxr9aXEW5BGlnYzyeZqLKioPpfagIfrESVUruvUJsEYnLJCTKLVuEHO_zoyOfzC-hRV_Vy8zqaKGjMlnXvN3QsNa2rg', NULL, '1970-01-01 00:00:00+00', 1, '{de-DE,en-US}', NULL, '2026-12-24 20:21:07.945+00');
INSERT INTO dialog.skills OVERRIDING SYSTEM VALUE VALUES (7, 1, 'shop', 'default', 'client_ec4889c74e12539510e76ad6', 'v1.fomKz_400dhnbDUEsw6QYEE0aPid10eWWTBzas37gEpLsdm6p5ThfmBQVtVSbW4yDJZJXzjC9RmrxNo3qCxKEDvg1lV4tgxYFPCEngO9EI7kbqcrEdIPaYT2xh1J8ZaVQMYHlGxbJQ', NULL, '1970-01-01 00:00:00+00', 1, '{de-DE}', NULL, '2026-12-24 20:21:09.165+00');
INSERT INTO dialog.skills OVERRIDING SYSTEM VALUE VALUES (5, 6, 'parcel-locker', 'default', 'client_06ffceeac8a11c5283494e4d', 'v1.KSECeFLPu-DnVGRBFQelPrN4wCdw9bFowEohqNT0hvz8OPUhA-_A7E8-uUs3J_tNxnc66jtXihZa8T-aubqoPd-JDbFqUARc_qyFGibxyKk_D5JQvGvQ2KO6g4gbDBGz8PoBJlqKmQ', NULL, '1970-01-01 00:00:00+00', 1, '{en-US}', NULL, '2026-12-24 20:21:07.089+00');
INSERT INTO dialog.skills OVERRIDING SYSTEM VALUE VALUES (8, 2, 'remote', 'orchard', 'client_6778a57ccf695f67e2c2769a', 'v1.1Cz5ujM5WslKamQxV-OVkx22FKQOeQ4EB9GQsFgKoqLCz1vwxImXtRTvAZHOsPzgtIuJaCoXAr3RT-8kWeVXmYaM0sdIskAxDV0EhJd1RZsy3ZLjNnfD22Sh7bxfut5vFO9caOLdFg', 'v1.VIEE1u3bF_0NPYmfjNvxXMi_1QrmRVvhP7sLrZZNRUyu2m1ur6AUgZsA7u_jlo1Bcfiw4muipFkOTdCHEsyu0HWublCTlhayzgO_-C690zr95mhaTw2Z5DwE13xwo2oalJxbG7PMdg', '2026-12-25 08:21:09.746356+00', 1, '{de-DE}', 'http://127.0.0.1:45369/skill', '2026-12-24 20:21:09.582+00');
INSERT INTO dialog.user_data VALUES (4, 'early', '{"_flow":{"visits":1}}', -857171620140225587);
INSERT INTO dialog.user_data VALUES (2, 'early', '{"_flow":{"visits":1}}', 582047230303866366);
INSERT INTO dialog.user_data VALUES (5, 'bot-framework:webchat:chatter', '{"_flow":{"visits":1}}', -978744411206655964);
INSERT INTO dialog.user_data VALUES (5, 'merged', '{"_flow":{"visits":1}}', 2011943691561382117);
INSERT INTO dialog.user_data VALUES (5, 'alexa:echo', '{"_flow":{"visits":1}}', -5089320994121309175);
INSERT INTO dialog.user_data VALUES (8, 'simulated', '{"total":1}', 188131214042167457);
INSERT INTO dialog.user_data VALUES (8, 'streamed', '{"total":1}', 3790199540171129848);
INSERT INTO dialog.user_data VALUES (5, 'reader', '{"_flow":{"visits":1},"code":"4711"}', -6080933581842898866);
INSERT INTO dialog.user_data VALUES (3, 'landed', '{"_flow":{"visits":1}}', 6689646271184055792);
INSERT INTO dialog.user_data VALUES (2, 'landed', '{"_flow":{"visits":1}}', 3259167030329588119);
INSERT INTO dialog.user_data VALUES (7, 'customer', '{"bought":1,"_flow":{"visits":1}}', 9104721407547842473);
INSERT INTO dialog.user_data VALUES (6, 'traveller', '{"_flow":{"visits":1}}', -6974413044394182556);
INSERT INTO dialog.user_data VALUES (3, 'asked', '{"_flow":{"visits":1}}', -1299598762484213662);
INSERT INTO dialog.user_data VALUES (3, 'flying', '{"_flow":{"visits":1}}', -1073946415177845212);
INSERT INTO dialog.user_data VALUES (2, 'flying', '{"_flow":{"visits":1}}', 9130734768944740092);
INSERT INTO dialog.user_data VALUES (2, 'sent', '{"_flow":{"visits":1}}', 7872476516029870864);
INSERT INTO dialog.user_data VALUES (4, 'undecided', '{"_flow":{"visits":1,"waiting":{"state":"","trigger":"TimerIntent","input":{"kind":"intent","name":"TimerIntent","slots":{"dish":{"name":"dish","values":[{"value":"pasta","resolutions":[{"slotType":"Dish","dynamic":false,"matches":[{"name":"pasta","id":null}]}]}],"confirmation":"NONE"},"duration":{"name":"duration","values":[{"value":"PT10M","resolutions":[]}],"confirmation":"NONE"}},"confirmation":"NONE","dialogState":"NONE"},"need":"timers","tried":["permission timers"],"until":"2026-12-24T23:31:28.233111955Z"}}}', 3491089649723776495);
INSERT INTO dialog.user_data VALUES (7, 'choosing', '{"_flow":{"visits":1}}', -127283648355414820);
INSERT INTO dialog.user_data VALUES (8, 'counting', '{"total":1}', 2844334452432576314);
INSERT INTO dialog.user_data VALUES (7, 'retrying', '{"bought":1,"_flow":{"visits":1}}', 5341017561471842751);
INSERT INTO dialog.users VALUES ('default', 'early', '{}', 709601028203178975, NULL);
INSERT INTO dialog.users VALUES ('default', 'merged', '{}', -3907196599280493409, NULL);
INSERT INTO dialog.users VALUES ('default', 'reader', '{}', -3736694631800993607, NULL);
INSERT INTO dialog.users VALUES ('default', 'bot-framework:webchat:chatter', '{}', 8600977293584960689, NULL);
INSERT INTO dialog.users VALUES ('default', 'paused', '{}', 1833314868200690175, NULL);
INSERT INTO dialog.users VALUES ('orchard', 'local', '{"householdId":"home"}', 6505952586779019294, 'home');
INSERT INTO dialog.users VALUES ('orchard', 'distant', '{"householdId":"cottage"}', 1827905938872078566, 'cottage');
INSERT INTO dialog.users VALUES ('default', 'customer', '{"timeZone":"Europe/Berlin","locale":"de-DE","distanceUnits":"METRIC","temperatureUnit":"CELSIUS","householdId":"family","profile":{"name":"Example User","givenName":"Example","email":"user@example.com","mobileNumber":{"countryCode":"+49","phoneNumber":"5550100"},"address":{"addressLine1":"Example Street 1","city":"Berlin","postalCode":"10115","countryCode":"DE"}}}', -5944140487944372720, 'family');
INSERT INTO dialog.users VALUES ('default', 'cook', '{}', -7225806461103967654, NULL);
INSERT INTO dialog.users VALUES ('orchard', 'pending', '{}', -2115929527942861840, NULL);
INSERT INTO dialog.users VALUES ('default', 'outbox', '{}', -7227824721224834415, NULL);
INSERT INTO events.dead_letters VALUES ('', 'df0616b4-8c41-4408-bec8-fce7f2a0c924', '2027-01-21 20:21:33.971423+00');
INSERT INTO events.deliveries OVERRIDING SYSTEM VALUE VALUES (1, '87a26ff6-d96f-463c-8ad5-d4d7b53abd17', 'default', 'default/kitchen', 'early', 'WEBHOOK', 'backend', 'WEBHOOK default backend', 'inbox.item_added', '{"type":"inbox.item_added","timestamp":"2026-12-24T20:31:12.666Z","data":{"skillId":"kitchen","userId":"early","time":"2026-12-24T20:26:00Z","text":"Open the window.","id":"abba6a0f-2e04-47fb-882e-6f9ade4485c0","type":"REMINDER","sourceId":"3661eda1-ba96-4f5d-9624-c4c45b3bbc67"}}', false, 'FAILED', 1, '[{"time": "2026-12-24T20:31:12.689933302Z", "error": "The receiver answered with HTTP status 503."}, {"time": "2026-12-24T22:31:13.425479288Z", "error": "It expired before this try could be made."}]', '2026-12-24 20:31:42.689933+00', '2026-12-24 21:31:12.670071+00', NULL, '2026-12-24 20:21:12.528376+00', '2026-12-31 22:31:13.425614+00');
INSERT INTO events.deliveries OVERRIDING SYSTEM VALUE VALUES (2, '77747f6c-1360-4a85-9b59-d995078d4647', 'default', 'default/rocket', 'early', 'WEBHOOK', 'backend', 'WEBHOOK default backend', 'inbox.item_added', '{"type":"inbox.item_added","timestamp":"2026-12-24T20:31:12.750Z","data":{"skillId":"rocket","userId":"early","time":"2026-12-24T20:31:12.707Z","text":"3","id":"44bc97f4-98f0-42e8-8702-c2697b2a3f58","type":"REMINDER","sourceId":"0bdc645d-a4d4-370d-ab3c-16acb456775a"}}', false, 'DELIVERED', 0, '[{"time": "2026-12-24T20:31:12.769021492Z", "error": "The receiver answered with HTTP status 503."}, {"time": "2026-12-24T22:31:13.422643527Z", "error": "It expired before this try could be made."}, {"time": "2026-12-24T22:31:13.509452412Z", "error": null}]', '2026-12-24 22:31:13.500794+00', '2026-12-24 23:31:13.500794+00', NULL, '2026-12-24 20:21:12.519377+00', '2026-12-31 22:31:13.525531+00');
INSERT INTO events.deliveries OVERRIDING SYSTEM VALUE VALUES (7, 'b7fd7356-2137-4ef6-9d31-7c0d6e3fadb4', 'default', 'default/parcel-locker', 'reader', 'WEBHOOK', 'backend', 'WEBHOOK default backend', 'inbox.item_added', '{"type":"inbox.item_added","timestamp":"2026-12-24T22:31:20.958Z","data":{"skillId":"parcel-locker","userId":"reader","time":"2026-12-24T22:31:20.923Z","text":"Your small parcel is in locker 3.","id":"d3abfed9-905a-4e1d-b51e-38105269e630","type":"NOTIFICATION","sourceId":"second"}}', false, 'DELIVERED', 0, '[{"time": "2026-12-24T22:31:20.968291145Z", "error": null}]', '2026-12-24 22:31:20.95877+00', '2026-12-24 23:31:20.95877+00', NULL, '2026-12-24 20:21:20.844995+00', '2026-12-31 22:31:20.988478+00');
INSERT INTO events.deliveries OVERRIDING SYSTEM VALUE VALUES (4, '586bbe1f-0ddf-409d-8a35-abf62ceb771a', 'default', 'default/parcel-locker', 'bot-framework:webchat:chatter', 'WEBHOOK', 'backend', 'WEBHOOK default backend', 'inbox.item_added', '{"type":"inbox.item_added","timestamp":"2026-12-24T22:31:19.790Z","data":{"skillId":"parcel-locker","userId":"bot-framework:webchat:chatter","time":"2026-12-24T22:31:19.759Z","text":"Your small parcel is in locker 1.","id":"4d175806-b994-4d8b-9af2-ee9a32ad5918","type":"NOTIFICATION","sourceId":"first"}}', false, 'DELIVERED', 0, '[{"time": "2026-12-24T22:31:19.809324942Z", "error": null}]', '2026-12-24 22:31:19.790941+00', '2026-12-24 23:31:19.790941+00', NULL, '2026-12-24 20:21:19.713413+00', '2026-12-31 22:31:19.822664+00');
INSERT INTO events.deliveries OVERRIDING SYSTEM VALUE VALUES (5, '2914e5c3-58a7-4b25-bbf3-796523b9fd73', 'default', 'default/parcel-locker', 'reader', 'WEBHOOK', 'backend', 'WEBHOOK default backend', 'inbox.item_added', '{"type":"inbox.item_added","timestamp":"2026-12-24T22:31:19.790Z","data":{"skillId":"parcel-locker","userId":"reader","time":"2026-12-24T22:31:19.759Z","text":"Your small parcel is in locker 1.","id":"083d7c10-c591-4fd1-b186-84305c171509","type":"NOTIFICATION","sourceId":"first"}}', false, 'DELIVERED', 0, '[{"time": "2026-12-24T22:31:19.811107895Z", "error": null}]', '2026-12-24 22:31:19.790941+00', '2026-12-24 23:31:19.790941+00', NULL, '2026-12-24 20:21:19.713413+00', '2026-12-31 22:31:19.825558+00');
INSERT INTO events.deliveries OVERRIDING SYSTEM VALUE VALUES (3, '87ac0059-92a3-45dc-aaee-01ca8478064f', 'default', 'default/parcel-locker', 'bot-framework:webchat:chatter', 'CHANNEL', 'bot-framework', 'CHANNEL default/parcel-locker bot-framework', 'NOTIFICATION', '{"text":"Your small parcel is in locker 1.","locale":"en-US","event":null,"development":false}', false, 'DELIVERED', 0, '[{"time": "2026-12-24T22:31:19.805165496Z", "error": null}]', '2026-12-24 22:31:19.78931+00', '2026-12-25 10:31:19.472698+00', NULL, '2026-12-24 20:21:19.713413+00', '2026-12-31 22:31:19.935514+00');
INSERT INTO events.deliveries OVERRIDING SYSTEM VALUE VALUES (6, '3d5a7e2a-87cb-40cd-8bb9-eaa8d39e7843', 'default', 'default/parcel-locker', 'reader', 'WEBHOOK', 'backend', 'WEBHOOK default backend', 'inbox.item_added', '{"type":"inbox.item_added","timestamp":"2026-12-24T22:31:20.661Z","data":{"skillId":"parcel-locker","userId":"reader","time":"2026-12-24T22:31:20.620Z","text":"Your small parcel is in locker 2.","id":"9ded2b5f-8cbd-4278-87ce-0e8e8374931f","type":"NOTIFICATION","sourceId":"removed"}}', false, 'DELIVERED', 0, '[{"time": "2026-12-24T22:31:20.670797509Z", "error": null}]', '2026-12-24 22:31:20.661952+00', '2026-12-24 23:31:20.661952+00', NULL, '2026-12-24 20:21:20.580712+00', '2026-12-31 22:31:20.680559+00');
INSERT INTO events.deliveries OVERRIDING SYSTEM VALUE VALUES (13, '26fb03f3-37da-45c4-8e5c-b26fc7c14c3a', 'orchard', 'orchard/remote', 'local', 'SKILL', 'remote', 'SKILL orchard/remote remote', 'AlexaHouseholdListEvent.ItemsCreated', '{"body":{"listId":"camping","listItemIds":["e1e58913-83e1-4e3a-9a96-a4aa1d2f9e31"]}}', false, 'DELIVERED', 0, '[{"time": "2026-12-24T22:31:23.477654512Z", "error": null}]', '2026-12-24 22:31:23.452631+00', '2026-12-24 23:31:23.452631+00', NULL, '2026-12-24 20:21:23.341+00', '2026-12-31 22:31:23.529729+00');
INSERT INTO events.deliveries OVERRIDING SYSTEM VALUE VALUES (8, '72cbf792-1cb6-4d42-bdb8-7e0dac21309b', 'default', 'default/parcel-locker', 'reader', 'SKILL', 'parcel-locker', 'SKILL default/parcel-locker parcel-locker', 'Messaging.MessageReceived', '{"message":{"code":"4711"}}', false, 'DELIVERED', 0, '[{"time": "2026-12-24T22:31:21.093781642Z", "error": null}]', '2026-12-24 22:31:21.084369+00', '2026-12-24 23:31:21.063717+00', NULL, '2026-12-24 20:21:21.063442+00', '2026-12-31 22:31:21.127111+00');
INSERT INTO events.deliveries OVERRIDING SYSTEM VALUE VALUES (9, '79b61710-8b62-456d-acfd-c18121b870e7', 'default', 'default/kitchen', 'paused', 'WEBHOOK', 'backend', 'WEBHOOK default backend', 'inbox.item_added', '{"type":"inbox.item_added","timestamp":"2026-12-24T22:31:22.338Z","data":{"skillId":"kitchen","userId":"paused","time":"2026-12-24T22:31:22.230Z","text":"The tea is ready.","id":"2abcedc3-07f4-40e5-b88c-40360df52fc6","type":"TIMER","sourceId":"23bef4c5-0856-4bea-8469-54df3a8d3e25"}}', false, 'DELIVERED', 0, '[{"time": "2026-12-24T22:31:22.343453282Z", "error": null}]', '2026-12-24 22:31:22.338532+00', '2026-12-24 23:31:22.338532+00', NULL, '2026-12-24 20:21:22.289029+00', '2026-12-31 22:31:22.354347+00');
INSERT INTO events.deliveries OVERRIDING SYSTEM VALUE VALUES (10, 'd78fd96d-1fc2-4388-8799-cd9af359f26f', 'orchard', 'orchard/remote', 'local', 'SKILL', 'remote', 'SKILL orchard/remote remote', 'AlexaSkillEvent.SkillPermissionAccepted', '{"body":{"acceptedPermissions":[{"scope":"alexa::household:lists:read"},{"scope":"alexa::household:lists:write"}]}}', false, 'DELIVERED', 0, '[{"time": "2026-12-24T22:31:22.833380578Z", "error": null}]', '2026-12-24 22:31:22.818927+00', '2026-12-24 23:31:22.818927+00', NULL, '2026-12-24 20:21:22.785385+00', '2026-12-31 22:31:22.904075+00');
INSERT INTO events.deliveries OVERRIDING SYSTEM VALUE VALUES (12, '11f59204-73fa-4c53-9ba3-73e05570e2f3', 'orchard', 'orchard/remote', 'local', 'SKILL', 'remote', 'SKILL orchard/remote remote', 'AlexaHouseholdListEvent.ItemsCreated', '{"body":{"listId":"camping","listItemIds":["9af6aeeb-6447-451a-ad95-3e2a58ae39c7"]}}', false, 'DELIVERED', 0, '[{"time": "2026-12-24T22:31:23.282636358Z", "error": null}]', '2026-12-24 22:31:23.270494+00', '2026-12-24 23:31:23.270494+00', NULL, '2026-12-24 20:21:23.208734+00', '2026-12-31 22:31:23.340161+00');
INSERT INTO events.deliveries OVERRIDING SYSTEM VALUE VALUES (11, '72b0cc14-bf2c-4fe8-8db1-d971735d78cb', 'orchard', 'orchard/remote', 'distant', 'SKILL', 'remote', 'SKILL orchard/remote remote', 'AlexaSkillEvent.SkillPermissionAccepted', '{"body":{"acceptedPermissions":[{"scope":"alexa::household:lists:read"},{"scope":"alexa::household:lists:write"}]}}', false, 'DELIVERED', 0, '[{"time": "2026-12-24T22:31:22.914318862Z", "error": null}]', '2026-12-24 22:31:22.89247+00', '2026-12-24 23:31:22.89247+00', NULL, '2026-12-24 20:21:22.856539+00', '2026-12-31 22:31:22.976796+00');
INSERT INTO events.deliveries OVERRIDING SYSTEM VALUE VALUES (14, '202eb550-3c95-4f31-b57c-aa048a5cdb01', 'orchard', 'orchard/remote', 'distant', 'SKILL', 'remote', 'SKILL orchard/remote remote', 'AlexaHouseholdListEvent.ItemsCreated', '{"body":{"listId":"cd80dcc4-2faf-4e88-89fa-5d7bd67dbd35","listItemIds":["e0d1f630-d9a9-4242-a9bf-a188b8a70003"]}}', false, 'DELIVERED', 0, '[{"time": "2026-12-24T22:31:24.546444262Z", "error": null}]', '2026-12-24 22:31:24.533102+00', '2026-12-24 23:31:24.533102+00', NULL, '2026-12-24 20:21:24.458822+00', '2026-12-31 22:31:24.620798+00');
INSERT INTO events.deliveries OVERRIDING SYSTEM VALUE VALUES (15, '7535f482-db1f-4c86-a429-6d22334b68d3', 'orchard', 'orchard/remote', 'consenting', 'SKILL', 'remote', 'SKILL orchard/remote remote', 'AlexaSkillEvent.SkillPermissionAccepted', '{"body":{"acceptedPermissions":[{"scope":"alexa::household:lists:read"}]}}', false, 'DELIVERED', 0, '[{"time": "2026-12-24T22:31:27.012651579Z", "error": null}]', '2026-12-24 22:31:26.994938+00', '2026-12-24 23:31:26.994938+00', NULL, '2026-12-24 20:21:26.972706+00', '2026-12-31 22:31:27.04515+00');
INSERT INTO events.deliveries OVERRIDING SYSTEM VALUE VALUES (16, '374aa9ff-a7f3-4055-95f6-0eced3b0ea64', 'default', 'default/', 'pending', 'WEBHOOK', 'backend', 'WEBHOOK default backend', 'list.created', '{"type":"list.created","timestamp":"2026-12-24T22:31:28.831Z","data":{"listId":"party","householdId":"pending","clientId":"phone"}}', false, 'PENDING', 1, '[{"time": "2026-12-24T22:31:28.837762005Z", "error": "The receiver answered with HTTP status 503."}]', '2026-12-24 22:31:58.837762+00', '2026-12-24 23:31:28.831925+00', NULL, '2026-12-24 20:21:28.807653+00', NULL);
INSERT INTO events.deliveries OVERRIDING SYSTEM VALUE VALUES (17, '011f1851-0ef0-434b-9f46-55b53de53891', 'orchard', 'orchard/remote', 'pending', 'SKILL', 'remote', 'SKILL orchard/remote remote', 'AlexaSkillEvent.SkillPermissionAccepted', '{"body":{"acceptedPermissions":[{"scope":"alexa::household:lists:read"},{"scope":"alexa::household:lists:write"}]}}', false, 'PENDING', 1, '[{"time": "2026-12-24T22:31:28.863522646Z", "error": "The skill answered with HTTP status 503: {}"}]', '2026-12-24 22:31:58.863523+00', '2026-12-24 23:31:28.854475+00', NULL, '2026-12-24 20:21:28.834776+00', NULL);
INSERT INTO events.erasures VALUES ('N6juwc4ZaH0TL-KQUdym/4feXWMxC5v5gN5QSBdH7/', '2026-12-24 20:21:10.201847+00', '2027-01-23 20:21:10.201847+00');
INSERT INTO events.erasures VALUES ('N6juwc4ZaH0TL-KQUdym/r7sjdtzbwBChKyNgrYb7/', '2026-12-24 20:21:15.077204+00', '2027-01-23 20:21:15.077204+00');
INSERT INTO events.erasures VALUES ('N6juwc4ZaH0TL-KQUdym/JCy6ts3ImytsDTe1WOdw/', '2026-12-24 20:21:26.575956+00', '2027-01-23 20:21:26.575956+00');
INSERT INTO events.erasures VALUES ('N6juwc4ZaH0TL-KQUdym/PpQPsNJDPXDAb4kpAXio/', '2026-12-24 20:21:26.647464+00', '2027-01-23 20:21:26.647464+00');
INSERT INTO events.erasures VALUES ('N6juwc4ZaH0TL-KQUdym/m03TOG8q8NPvbtAlYfEF/', '2026-12-24 20:21:27.144999+00', '2027-01-23 20:21:27.144999+00');
INSERT INTO events.erasures VALUES ('N6juwc4ZaH0TL-KQUdym/jZAB0yxqcD2Vkhp3EVBQ/Hdn7YSqsMezNsWkKHOFB/', '2026-12-24 20:21:27.258+00', '2027-01-23 20:21:27.258+00');
INSERT INTO events.flyway_schema_history VALUES (0, NULL, '<< Flyway Schema Creation >>', 'SCHEMA', '"events"', NULL, 'postgres', '2026-12-24 20:20:38.001822', 0, true);
INSERT INTO events.flyway_schema_history VALUES (1, '1', 'events', 'SQL', 'V1__events.sql', -350114928, 'postgres', '2026-12-24 20:20:38.058589', 56, true);
INSERT INTO events.inbox_items VALUES ('default/kitchen', 'early', 'alert 3661eda1-ba96-4f5d-9624-c4c45b3bbc67 1', '2026-12-24 20:26:00+00', 'abba6a0f-2e04-47fb-882e-6f9ade4485c0', 1798143672646, 'REMINDER', 'Open the window.', '3661eda1-ba96-4f5d-9624-c4c45b3bbc67', '2026-12-24 20:26:00+00', false, '{}', '2026-12-24 20:21:12.528376+00', '2027-03-24 20:31:12.630588+00');
INSERT INTO events.inbox_items VALUES ('default/rocket', 'early', 'task 0bdc645d-a4d4-370d-ab3c-16acb456775a', '2026-12-24 20:31:12.707647+00', '44bc97f4-98f0-42e8-8702-c2697b2a3f58', 1798143672745, 'REMINDER', '3', '0bdc645d-a4d4-370d-ab3c-16acb456775a', '2026-12-24 20:31:12.707+00', false, '{}', '2026-12-24 20:21:12.519377+00', '2027-03-24 20:31:12.707647+00');
INSERT INTO events.inbox_items VALUES ('default/parcel-locker', 'bot-framework:webchat:chatter', 'event first', '2026-12-24 22:31:19.472698+00', '4d175806-b994-4d8b-9af2-ee9a32ad5918', 1798143679779, 'NOTIFICATION', 'Your small parcel is in locker 1.', 'first', '2026-12-24 22:31:19.759+00', false, '{bot-framework}', '2026-12-24 20:21:19.713413+00', '2026-12-25 10:31:19.472698+00');
INSERT INTO events.inbox_items VALUES ('default/parcel-locker', 'reader', 'event first', '2026-12-24 22:31:19.472698+00', '083d7c10-c591-4fd1-b186-84305c171509', 1798143679779, 'NOTIFICATION', 'Your small parcel is in locker 1.', 'first', '2026-12-24 22:31:19.759+00', true, '{}', '2026-12-24 20:21:19.713413+00', '2026-12-25 10:31:19.472698+00');
INSERT INTO events.inbox_items VALUES ('default/parcel-locker', 'reader', 'event second', '2026-12-24 22:31:20.789162+00', 'd3abfed9-905a-4e1d-b51e-38105269e630', 1798143680956, 'NOTIFICATION', 'Your small parcel is in locker 3.', 'second', '2026-12-24 22:31:20.923+00', false, '{}', '2026-12-24 20:21:20.844995+00', '2026-12-25 10:31:20.789162+00');
INSERT INTO events.inbox_items VALUES ('default/kitchen', 'paused', 'alert 23bef4c5-0856-4bea-8469-54df3a8d3e25 1', '2026-12-24 22:31:22.23+00', '2abcedc3-07f4-40e5-b88c-40360df52fc6', 1798143682336, 'TIMER', 'The tea is ready.', '23bef4c5-0856-4bea-8469-54df3a8d3e25', '2026-12-24 22:31:22.23+00', false, '{}', '2026-12-24 20:21:22.289029+00', '2027-03-24 22:31:22.326624+00');
INSERT INTO events.inboxes VALUES ('default/kitchen', 'early', 1798143672646, 0, '2026-12-25 00:00:00+00');
INSERT INTO events.inboxes VALUES ('default/rocket', 'early', 1798143672745, 0, '2026-12-25 00:00:00+00');
INSERT INTO events.inboxes VALUES ('default/parcel-locker', 'bot-framework:webchat:chatter', 1798143679779, 1, '2026-12-25 00:00:00+00');
INSERT INTO events.inboxes VALUES ('default/parcel-locker', 'reader', 1798143680956, 3, '2026-12-25 00:00:00+00');
INSERT INTO events.inboxes VALUES ('default/kitchen', 'paused', 1798143682336, 0, '2026-12-25 00:00:00+00');
INSERT INTO events.messaging_schema_history VALUES (1, '0', '<< Flyway Baseline >>', 'BASELINE', '<< Flyway Baseline >>', NULL, 'postgres', '2026-12-24 20:20:38.505633', 0, true);
INSERT INTO events.messaging_schema_history VALUES (2, '1', 'messaging', 'SQL', 'V1__messaging.sql', 773151523, 'postgres', '2026-12-24 20:20:38.559344', 31, true);
INSERT INTO events.moves VALUES ('default/parcel-locker', 'bot-framework:webchat:linked', 'merged', '2026-12-24 20:21:15.141075+00', '2026-12-25 22:31:15.141092+00');
INSERT INTO events.multicasts OVERRIDING SYSTEM VALUE VALUES (1, 'default/parcel-locker', '{"skill":{"partnerId":"default","skillId":"parcel-locker"},"development":false,"request":{"timestamp":"2026-12-24T22:31:19.472698047Z","expiryTime":"2026-12-25T10:31:19.472698047Z","referenceId":"first","relevantAudience":{"type":"Multicast"},"event":{"name":"Parcel.Ready","payload":{"locker":1,"size":"S"}}},"schema":"{\"schema\":{\"type\":\"object\",\"required\":[\"locker\",\"size\"],\"properties\":{\"locker\":{\"type\":\"integer\",\"minimum\":1},\"size\":{\"enum\":[\"S\",\"L\"]}}},\"wording\":{\"en\":\"Your {{worded.size}} parcel is in locker {{locker}}.\",\"de\":\"Dein {{worded.size}} Paket liegt in Fach {{locker}}.\"},\"words\":{\"en\":{\"S\":\"small\",\"L\":\"large\"},\"de\":{\"S\":\"kleines\",\"L\":\"großes\"}}}","names":{"byLocale":{"en_US":"Parcel Locker"}},"expiresAt":"2026-12-25T10:31:19.472698Z","acceptedAt":"2026-12-24T20:21:19.609002070Z"}', 'reader', 2, true, '2026-12-24 20:21:19.79552+00', '2026-12-24 20:21:19.609002+00', '2026-12-25 10:31:19.472698+00');
INSERT INTO events.published_events VALUES ('default/parcel-locker', '', 'first', false, '2026-12-24 22:31:19.472698+00', '2026-12-24 20:21:19.609002+00', '2026-12-26 10:31:19.472698+00');
INSERT INTO events.published_events VALUES ('default/parcel-locker', 'reader', 'removed', false, '2026-12-24 22:31:20.506087+00', '2026-12-24 20:21:20.580712+00', '2026-12-26 10:31:20.506087+00');
INSERT INTO events.published_events VALUES ('default/parcel-locker', 'reader', 'second', false, '2026-12-24 22:31:20.789162+00', '2026-12-24 20:21:20.844995+00', '2026-12-26 10:31:20.789162+00');
INSERT INTO events.receipts VALUES ('N6juwc4ZaH0TL-KQUdym/Lc9bW8J9a8bIL-GAz59t/', 'a8de26b3-83b4-4782-b9df-1bf0db47913f', '', '2027-01-07 20:21:28.832545+00');
INSERT INTO events.receipts VALUES ('aFZtxpn2u56mMwNxtd0c/txGZ69Bws2vqtzF5IMLC/YqL-09bgjESDX85x8CIQ/', 'e7ed0aa2-959e-4c80-a993-07607cfe29ac', '', '2027-01-07 20:21:28.856425+00');
INSERT INTO events.receipts VALUES ('', 'df0616b4-8c41-4408-bec8-fce7f2a0c924', '', '2027-01-07 20:21:33.971296+00');
INSERT INTO events.webhooks VALUES ('default', 'backend', 'http://127.0.0.1:45369/hook', '{inbox.item_added,list.created}', NULL, false, 'v1.8lnMCvDvfRopRmplhB7dP5HZToDPeyX8OhGYBA6iOw_d5gr7ztrafnRS5MAgXdb6OSvt7ZXw3ycD3dd-ug3w_HgNscFsJ5Kvvmzk0jIoKaeVgw', 'v1.njR4NEuAcffvnksbI1RxC8aX_mNp4cKYGuzs3OiTTVlJiFyzwIsTEU_qB6A3aLEMPb45mHgqXlSSlkWeppLcAsbqAuQNVc7LlCNS3gCmm8FL-w', '2026-12-25 20:21:10.661478+00');
INSERT INTO gateway.api_keys OVERRIDING SYSTEM VALUE VALUES (1, 1, 'orchard', 'first', 'ddc98d833cb7351bafe016bbfb8edcd9baaf8d9c9650acf38f4013aeede093f6', '2026-12-24 20:21:04.811163+00', '39f47341aab5f15b327a9e929e5f5c0a00973f3c4f06fdcbf5968b1ed23590ea', '2026-12-25 08:21:04.811163+00');
INSERT INTO gateway.flyway_schema_history VALUES (0, NULL, '<< Flyway Schema Creation >>', 'SCHEMA', '"gateway"', NULL, 'postgres', '2026-12-24 20:20:41.213578', 0, true);
INSERT INTO gateway.flyway_schema_history VALUES (1, '1', 'partners', 'SQL', 'V1__partners.sql', -1018452810, 'postgres', '2026-12-24 20:20:41.248051', 16, true);
INSERT INTO gateway.messaging_schema_history VALUES (1, '0', '<< Flyway Baseline >>', 'BASELINE', '<< Flyway Baseline >>', NULL, 'postgres', '2026-12-24 20:20:41.397017', 0, true);
INSERT INTO gateway.messaging_schema_history VALUES (2, '1', 'messaging', 'SQL', 'V1__messaging.sql', 773151523, 'postgres', '2026-12-24 20:20:41.425229', 18, true);
INSERT INTO gateway.partners VALUES ('default', 'The operator', '2026-12-24 20:20:41.260135+00');
INSERT INTO gateway.partners VALUES ('orchard', 'Orchard', '2026-12-24 20:21:04.313487+00');
INSERT INTO gateway.receipts VALUES ('N6juwc4ZaH0TL-KQUdym/5-s1xsom7lgyy5Mrb4NG/', 'HO4fPAy5QTfPaVzdhz0Y', '{}', '2026-12-25 20:21:14.827461+00');
INSERT INTO gateway.receipts VALUES ('N6juwc4ZaH0TL-KQUdym/5-s1xsom7lgyy5Mrb4NG/', 'ExBGs3SULCZHm5iEftfM', '{}', '2026-12-25 20:21:14.980906+00');
INSERT INTO gateway.receipts VALUES ('N6juwc4ZaH0TL-KQUdym/5-s1xsom7lgyy5Mrb4NG/', 'BxIpqZRVyx3RoE39wl_g', '{}', '2026-12-25 20:21:19.909383+00');
INSERT INTO lists.entries VALUES (1, 'Y2Y2OWJmOTFmNzE2NWI1NjQ2NDQ0ZTVkNDk4NzQ4MS1TSE9QUElOR19JVEVN', NULL, 'Alexa shopping list', false, 1, 1, 1, 1, '1970-01-01 00:00:00+00', 0, '1970-01-01 00:00:00+00', NULL, NULL, 1, false);
INSERT INTO lists.entries VALUES (1, 'Y2Y2OWJmOTFmNzE2NWI1NjQ2NDQ0ZTVkNDk4NzQ4MS1UQVNL', NULL, 'Alexa to-do list', false, 1, 1, 1, 1, '1970-01-01 00:00:00+00', 1, '1970-01-01 00:00:00+00', NULL, NULL, 2, false);
INSERT INTO lists.entries VALUES (1, 'camping', NULL, 'camping', false, 1, 1, 1, 1, '2026-12-24 22:31:22.989+00', 2, '2026-12-24 22:31:22.989+00', 'phone', '1', 3, false);
INSERT INTO lists.entries VALUES (1, '9af6aeeb-6447-451a-ad95-3e2a58ae39c7', 'camping', 'tent', false, 1, 1, 1, 1, '2026-12-24 22:31:23.194+00', 3, '2026-12-24 22:31:23.194+00', NULL, NULL, 4, false);
INSERT INTO lists.entries VALUES (1, 'e1e58913-83e1-4e3a-9a96-a4aa1d2f9e31', 'camping', 'fireworks', false, 1, 1, 1, 1, '2026-12-24 22:31:23.335+00', 4, '2026-12-24 22:31:23.335+00', NULL, NULL, 5, false);
INSERT INTO lists.entries VALUES (2, 'ZWJlM2ZiOWIwNTRjOWEzNTE1MjdlMWQyMTg3ZGUyNS1TSE9QUElOR19JVEVN', NULL, 'Alexa shopping list', false, 1, 1, 1, 1, '1970-01-01 00:00:00+00', 0, '1970-01-01 00:00:00+00', NULL, NULL, 1, false);
INSERT INTO lists.entries VALUES (2, 'ZWJlM2ZiOWIwNTRjOWEzNTE1MjdlMWQyMTg3ZGUyNS1UQVNL', NULL, 'Alexa to-do list', false, 1, 1, 1, 1, '1970-01-01 00:00:00+00', 1, '1970-01-01 00:00:00+00', NULL, NULL, 2, false);
INSERT INTO lists.entries VALUES (2, 'cd80dcc4-2faf-4e88-89fa-5d7bd67dbd35', NULL, 'camping', false, 1, 1, 1, 1, '2026-12-24 22:31:24.285+00', 2, '2026-12-24 22:31:24.285+00', NULL, NULL, 3, false);
INSERT INTO lists.entries VALUES (2, 'e0d1f630-d9a9-4242-a9bf-a188b8a70003', 'cd80dcc4-2faf-4e88-89fa-5d7bd67dbd35', 'tent', false, 1, 1, 1, 1, '2026-12-24 22:31:24.445+00', 3, '2026-12-24 22:31:24.445+00', NULL, NULL, 4, false);
INSERT INTO lists.entries VALUES (4, 'Mzk5ZjZhMWY4ZjM3OGQ4NTFmM2Q5Mzk5MTk2Nzg4MS1TSE9QUElOR19JVEVN', NULL, 'Alexa shopping list', false, 1, 1, 1, 1, '1970-01-01 00:00:00+00', 0, '1970-01-01 00:00:00+00', NULL, NULL, 1, false);
INSERT INTO lists.entries VALUES (4, 'Mzk5ZjZhMWY4ZjM3OGQ4NTFmM2Q5Mzk5MTk2Nzg4MS1UQVNL', NULL, 'Alexa to-do list', false, 1, 1, 1, 1, '1970-01-01 00:00:00+00', 1, '1970-01-01 00:00:00+00', NULL, NULL, 2, false);
INSERT INTO lists.entries VALUES (4, 'party', NULL, 'party', false, 1, 1, 1, 1, '2026-12-24 22:31:28.805+00', 2, '2026-12-24 22:31:28.805+00', 'phone', '1', 3, false);
INSERT INTO lists.entries VALUES (5, 'NTNmNjkzYmRkNjFjNmJkY2VkM2ZkZTZiMGM4Mjc0Ny1TSE9QUElOR19JVEVN', NULL, 'Alexa shopping list', false, 1, 1, 1, 1, '1970-01-01 00:00:00+00', 0, '1970-01-01 00:00:00+00', NULL, NULL, 1, false);
INSERT INTO lists.entries VALUES (5, 'NTNmNjkzYmRkNjFjNmJkY2VkM2ZkZTZiMGM4Mjc0Ny1UQVNL', NULL, 'Alexa to-do list', false, 1, 1, 1, 1, '1970-01-01 00:00:00+00', 1, '1970-01-01 00:00:00+00', NULL, NULL, 2, false);
INSERT INTO lists.entries VALUES (5, 'garden', NULL, 'garden', false, 1, 1, 1, 1, '2026-12-24 22:31:35.216+00', 2, '2026-12-24 22:31:35.216+00', 'phone', '1', 3, false);
INSERT INTO lists.erasures VALUES ('N6juwc4ZaH0TL-KQUdym/r7sjdtzbwBChKyNgrYb7/', '2026-12-24 20:21:15.077204+00', '2027-01-23 20:21:15.077204+00');
INSERT INTO lists.erasures VALUES ('aFZtxpn2u56mMwNxtd0c/PfNouydiJC1U1KAoM9dp/', '2026-12-24 20:21:24.978+00', '2027-01-23 20:21:24.978+00');
INSERT INTO lists.erasures VALUES ('N6juwc4ZaH0TL-KQUdym/JCy6ts3ImytsDTe1WOdw/', '2026-12-24 20:21:26.575956+00', '2027-01-23 20:21:26.575956+00');
INSERT INTO lists.erasures VALUES ('N6juwc4ZaH0TL-KQUdym/PpQPsNJDPXDAb4kpAXio/', '2026-12-24 20:21:26.647464+00', '2027-01-23 20:21:26.647464+00');
INSERT INTO lists.erasures VALUES ('N6juwc4ZaH0TL-KQUdym/m03TOG8q8NPvbtAlYfEF/', '2026-12-24 20:21:27.155+00', '2027-01-23 20:21:27.155+00');
INSERT INTO lists.flyway_schema_history VALUES (0, NULL, '<< Flyway Schema Creation >>', 'SCHEMA', '"lists"', NULL, 'postgres', '2026-12-24 20:20:38.024417', 0, true);
INSERT INTO lists.flyway_schema_history VALUES (1, '1', 'lists', 'SQL', 'V1__lists.sql', 1004563789, 'postgres', '2026-12-24 20:20:38.145961', 109, true);
INSERT INTO lists.households OVERRIDING SYSTEM VALUE VALUES (1, 'orchard', 'home', 5, 0, 2, '2026-12-24 20:21:22.898471+00');
INSERT INTO lists.households OVERRIDING SYSTEM VALUE VALUES (2, 'orchard', 'cottage', 4, 0, 1, '2026-12-24 20:21:24.256264+00');
INSERT INTO lists.households OVERRIDING SYSTEM VALUE VALUES (4, 'default', 'pending', 3, 0, 0, '2026-12-24 20:21:28.794171+00');
INSERT INTO lists.households OVERRIDING SYSTEM VALUE VALUES (5, 'default', 'outbox', 3, 0, 0, '2026-12-24 20:21:35.196755+00');
INSERT INTO lists.installation VALUES ('9f92362b-4dc6-46b7-9942-1de567952ea7');
INSERT INTO lists.messaging_schema_history VALUES (1, '0', '<< Flyway Baseline >>', 'BASELINE', '<< Flyway Baseline >>', NULL, 'postgres', '2026-12-24 20:20:38.73316', 0, true);
INSERT INTO lists.messaging_schema_history VALUES (2, '1', 'messaging', 'SQL', 'V1__messaging.sql', 773151523, 'postgres', '2026-12-24 20:20:38.817149', 57, true);
INSERT INTO lists.mirror_links VALUES (1, 'Y2Y2OWJmOTFmNzE2NWI1NjQ2NDQ0ZTVkNDk4NzQ4MS1TSE9QUElOR19JVEVN', NULL, 'Alexa shopping list', false, '', 'ZWJlM2ZiOWIwNTRjOWEzNTE1MjdlMWQyMTg3ZGUyNS1TSE9QUElOR19JVEVN', 1, NULL, false, 1);
INSERT INTO lists.mirror_links VALUES (1, 'Y2Y2OWJmOTFmNzE2NWI1NjQ2NDQ0ZTVkNDk4NzQ4MS1UQVNL', NULL, 'Alexa to-do list', false, '', 'ZWJlM2ZiOWIwNTRjOWEzNTE1MjdlMWQyMTg3ZGUyNS1UQVNL', 1, NULL, false, 1);
INSERT INTO lists.mirror_links VALUES (1, '9af6aeeb-6447-451a-ad95-3e2a58ae39c7', 'camping', 'tent', false, 'cd80dcc4-2faf-4e88-89fa-5d7bd67dbd35', 'e0d1f630-d9a9-4242-a9bf-a188b8a70003', 1, NULL, false, 1);
INSERT INTO lists.mirror_links VALUES (1, 'camping', NULL, 'camping', false, '', 'cd80dcc4-2faf-4e88-89fa-5d7bd67dbd35', 1, NULL, false, 1);
INSERT INTO lists.mirror_reports OVERRIDING SYSTEM VALUE VALUES (1, 1, '{"time":"2026-12-24T22:31:24.637Z","type":"item","id":"e1e58913-83e1-4e3a-9a96-a4aa1d2f9e31","error":"ImmutableDataModification"}', 'e1e58913-83e1-4e3a-9a96-a4aa1d2f9e31', '2027-01-23 22:31:24.63723+00');
INSERT INTO lists.mirror_tasks OVERRIDING SYSTEM VALUE VALUES (9, 1, 'LISTS', '', '', 1);
INSERT INTO lists.mirrors OVERRIDING SYSTEM VALUE VALUES (1, 1, 'http://127.0.0.1:45369', 'v1.oPagTT5U6_mmni-FXzcuzTxjKH0fee9HyH6RvBeA6du1_58cCKU0hSiPwu109YqTGDH3cUyvkujk2962uOIL8rjI5a-PsKAY66-hVF0Ipj8mJih4sUj_Lu5LT_iNcMQm5UbZLZBZzwSWquyKPmh-Shu54bp8ldK8ljl0pRNzrTl_hRtYGVj-swuzoSSoRRo3YC9QdhoZjrIiQbZIXWB_tytUhNiKe2huxxFDaHxb3jgf4sOZYrOXZIb_NJa2wdIkj8_7jHshQxlNKoQ0GTbgJUgklj3Em2n-7p8rMhYw0CdRGTfbnSP5tZBq3jXs1FzRaa5zqvqkb0WfCNqLLDBeUUFqoIZ9oppaosa1_a3huRbE8A-Wc-AIIoF1ulLDa_bkmfr4e4A4UODnwZ5_pT7XLkg8JYAlYq6IioJtG0M4OZrLWQI', 'b00d6d80bfe5164f830576acd3fa54ffaac2eb1ded7b0841053686fbd8daf2e9', 5, 1, 5, true, '2026-12-24 22:46:23.754286+00', '2026-12-24 22:31:36.432282+00', 3, false, 'The remote answered with status 503: ', NULL, '2026-12-24 20:22:32.420658+00');
INSERT INTO lists.outbox OVERRIDING SYSTEM VALUE VALUES (7, false, 'default/household outbox', '{"type":"ListsChanged","version":1,"id":"e1b47411-da5c-4b0b-ba19-815f39d32a43","subject":"N6juwc4ZaH0TL-KQUdym/sxdm9AqGa2ojN8fOkR4N/","occurredAt":"2026-12-24T20:21:35.222225170Z","mentions":[]}', '{"household":{"partnerId":"default","householdId":"outbox"},"events":[{"type":"LIST_CREATED","listId":"garden","itemIds":[]}],"clientId":"phone"}', '2026-12-24 20:21:35.205193+00');
INSERT INTO lists.pushed_changes VALUES (1, 'phone', '1', '{"outcome":"APPLIED","version":1}', '2027-01-23 22:31:23.015939+00');
INSERT INTO lists.pushed_changes VALUES (4, 'phone', '1', '{"outcome":"APPLIED","version":1}', '2027-01-23 22:31:28.806736+00');
INSERT INTO lists.pushed_changes VALUES (5, 'phone', '1', '{"outcome":"APPLIED","version":1}', '2027-01-23 22:31:35.219427+00');
INSERT INTO lists.receipts VALUES ('N6juwc4ZaH0TL-KQUdym/', 'cc130112-7d0e-46a7-9f3a-9beb63783bee', '', '2027-01-07 20:21:26.619076+00');
INSERT INTO lists.receipts VALUES ('N6juwc4ZaH0TL-KQUdym/', '853e4f98-0cc5-44fb-ad8d-1c2cca2d9852', '', '2027-01-07 20:21:26.699608+00');
INSERT INTO lists.receipts VALUES ('N6juwc4ZaH0TL-KQUdym/', '112667fc-a739-4e53-a0ba-863eb2e652d1', '', '2027-01-07 20:21:27.188277+00');
INSERT INTO tasks.catalogue OVERRIDING SYSTEM VALUE VALUES (1, 'default/countdown', 'default', 'countdown.CountDown', 1, true, 'countdown.countdown counts down to zero, a number at a time. count down herunterzählen', '{"id":{"name":"CountDown","version":1},"isPublic":true,"titles":{"":"Count down","de_DE":"Herunterzählen"},"description":"Counts down to zero, a number at a time.","tags":[],"document":{"openapi":"3.0.0","info":{"title":"Count down","description":"Counts down to zero, a number at a time.","version":"1","x-amzn-alexa-access-scope":"public","x-amzn-display-details":{"de-DE":{"title":"Herunterzählen"}}},"paths":{"/CountDown":{"post":{"requestBody":{"content":{"application/json":{"schema":{"$ref":"#/components/schemas/Input"},"examples":{"short":{"value":{"from":3}}}}}},"responses":{"200":{"description":"It has reached zero.","content":{"application/json":{"schema":{"type":"object","required":["counted"],"properties":{"counted":{"type":"integer"}}}}}}}}}},"components":{"schemas":{"Input":{"type":"object","required":["from"],"properties":{"from":{"type":"integer","minimum":1,"maximum":100}}}}}}}', '2026-12-24 20:21:05.934+00');
INSERT INTO tasks.connections OVERRIDING SYSTEM VALUE VALUES (1, 'default/rocket', 'early', '0bdc645d-a4d4-370d-ab3c-16acb456775a', 'ROUTINE', '{"task":{"name":"countdown.CountDown","version":1},"providerId":"countdown","input":{"from":3}}', '{"code":500,"message":"The user left before the task was done.","result":null}', '[{"time": "2026-12-24T20:31:12.291Z", "state": "RUNNING"}, {"time": "2026-12-24T22:31:13.684Z", "state": "ABANDONED"}]', '2026-12-24 20:21:12.300945+00', '2027-01-23 22:31:13.684191+00');
INSERT INTO tasks.connections OVERRIDING SYSTEM VALUE VALUES (3, 'default/rocket', 'landed', 'd3598cd5-3a79-4901-a26d-da87a28cf21a', 'SKILL', '{"task":{"name":"countdown.CountDown","version":1},"providerId":"countdown","input":{"from":2}}', '{"code":200,"message":"OK","result":{"counted":2}}', '[{"time": "2026-12-24T22:31:25.154Z", "state": "ASKING"}, {"time": "2026-12-24T22:31:25.213Z", "state": "RUNNING"}, {"time": "2026-12-24T22:31:25.439Z", "state": "COMPLETED"}]', '2026-12-24 20:21:25.154257+00', '2027-01-23 22:31:25.439427+00');
INSERT INTO tasks.connections OVERRIDING SYSTEM VALUE VALUES (6, 'default/rocket', 'asked', '82673fdc-bb20-4a61-a015-e7ca57b972a7', 'SKILL', '{"task":{"name":"countdown.CountDown","version":1},"providerId":"countdown","input":{"from":2}}', NULL, '[{"time": "2026-12-24T22:31:28.055Z", "state": "ASKING"}]', '2026-12-24 20:21:28.055531+00', '2027-01-23 22:31:28.055364+00');
INSERT INTO tasks.connections OVERRIDING SYSTEM VALUE VALUES (7, 'default/rocket', 'flying', 'a89c4b05-10d7-4fce-8c6c-4170fe8892ec', 'SKILL', '{"task":{"name":"countdown.CountDown","version":1},"providerId":"countdown","input":{"from":2}}', NULL, '[{"time": "2026-12-24T22:31:28.088Z", "state": "ASKING"}, {"time": "2026-12-24T22:31:28.109Z", "state": "RUNNING"}]', '2026-12-24 20:21:28.088681+00', '2027-01-23 22:31:28.109295+00');
INSERT INTO tasks.connections OVERRIDING SYSTEM VALUE VALUES (9, 'default/rocket', 'sent', 'f5ad94e0-4e40-317e-942b-c84e65c15fbd', 'PARTNER', '{"task":{"name":"countdown.CountDown","version":1},"providerId":"countdown","input":{"from":3}}', NULL, '[{"time": "2026-12-24T22:31:28.158Z", "state": "RUNNING"}]', '2026-12-24 20:21:28.158713+00', '2027-01-23 22:31:28.158593+00');
INSERT INTO tasks.dead_letters VALUES ('', 'df0616b4-8c41-4408-bec8-fce7f2a0c924', '2027-01-21 20:21:33.955051+00');
INSERT INTO tasks.erasures VALUES ('N6juwc4ZaH0TL-KQUdym/4feXWMxC5v5gN5QSBdH7/', '2026-12-24 20:21:10.201847+00', '2027-01-23 20:21:10.201847+00');
INSERT INTO tasks.erasures VALUES ('N6juwc4ZaH0TL-KQUdym/jZAB0yxqcD2Vkhp3EVBQ/Hdn7YSqsMezNsWkKHOFB/', '2026-12-24 20:21:27.221+00', '2027-01-23 20:21:27.221+00');
INSERT INTO tasks.flyway_schema_history VALUES (0, NULL, '<< Flyway Schema Creation >>', 'SCHEMA', '"tasks"', NULL, 'postgres', '2026-12-24 20:20:38.016377', 0, true);
INSERT INTO tasks.flyway_schema_history VALUES (1, '1', 'tasks', 'SQL', 'V1__tasks.sql', 1096908677, 'postgres', '2026-12-24 20:20:38.056596', 93, true);
INSERT INTO tasks.launches OVERRIDING SYSTEM VALUE VALUES (2, 'default/rocket', 'regular', 'ROUTINE', 'morning', '{"task":{"name":"countdown.CountDown","version":1},"providerId":null,"input":{"from":3}}', '{"first":"2026-12-24T22:36:00Z","zone":"Asia/Tokyo","offsetInSeconds":null,"recurrence":{"rules":["FREQ=DAILY;BYHOUR=7;BYMINUTE=36"],"start":"2026-12-25T07:00:00","end":null,"older":null}}', '2026-12-24 22:36:00+00', NULL, '2026-12-24 20:21:28.553+00');
INSERT INTO tasks.messaging_schema_history VALUES (1, '0', '<< Flyway Baseline >>', 'BASELINE', '<< Flyway Baseline >>', NULL, 'postgres', '2026-12-24 20:20:38.629742', 0, true);
INSERT INTO tasks.messaging_schema_history VALUES (2, '1', 'messaging', 'SQL', 'V1__messaging.sql', 773151523, 'postgres', '2026-12-24 20:20:38.731307', 56, true);
INSERT INTO tasks.receipts VALUES ('N6juwc4ZaH0TL-KQUdym/xY3Qo3YACMkBg54hoKWu/ofleT25eTReq--FDwTV8/', 'd384413b-6529-42a2-99cd-7b629c04e768', '', '2027-01-07 20:21:28.136125+00');
INSERT INTO tasks.receipts VALUES ('N6juwc4ZaH0TL-KQUdym/xY3Qo3YACMkBg54hoKWu/evuzNH-3JS5TPVjZnXLZ/', '935badd3-d389-4a8a-a82a-554f671f147a', '', '2027-01-07 20:21:28.18432+00');
INSERT INTO tasks.receipts VALUES ('', 'df0616b4-8c41-4408-bec8-fce7f2a0c924', '', '2027-01-07 20:21:33.943998+00');
SELECT pg_catalog.setval('alerts.alerts_ordinal_seq', 6, true);
SELECT pg_catalog.setval('alerts.outbox_id_seq', 5, true);
SELECT pg_catalog.setval('dialog.outbox_id_seq', 42, true);
SELECT pg_catalog.setval('dialog.skills_pk_seq', 9, true);
SELECT pg_catalog.setval('events.deliveries_pk_seq', 17, true);
SELECT pg_catalog.setval('events.multicasts_pk_seq', 1, true);
SELECT pg_catalog.setval('events.outbox_id_seq', 1, true);
SELECT pg_catalog.setval('gateway.api_keys_pk_seq', 2, true);
SELECT pg_catalog.setval('gateway.outbox_id_seq', 1, false);
SELECT pg_catalog.setval('lists.households_pk_seq', 5, true);
SELECT pg_catalog.setval('lists.mirror_reports_pk_seq', 1, true);
SELECT pg_catalog.setval('lists.mirror_tasks_pk_seq', 9, true);
SELECT pg_catalog.setval('lists.mirrors_pk_seq', 2, true);
SELECT pg_catalog.setval('lists.outbox_id_seq', 7, true);
SELECT pg_catalog.setval('tasks.catalogue_pk_seq', 2, true);
SELECT pg_catalog.setval('tasks.connections_pk_seq', 9, true);
SELECT pg_catalog.setval('tasks.launches_pk_seq', 2, true);
SELECT pg_catalog.setval('tasks.outbox_id_seq', 1, true);
ALTER TABLE ONLY alerts.alerts
    ADD CONSTRAINT alerts_pkey PRIMARY KEY (id);
ALTER TABLE ONLY alerts.amazon_reminders
    ADD CONSTRAINT amazon_reminders_pkey PRIMARY KEY (skill, user_id, token);
ALTER TABLE ONLY alerts.dead_letters
    ADD CONSTRAINT dead_letters_pkey PRIMARY KEY (subject, id);
ALTER TABLE ONLY alerts.erasures
    ADD CONSTRAINT erasures_pkey PRIMARY KEY (subject);
ALTER TABLE ONLY alerts.flyway_schema_history
    ADD CONSTRAINT flyway_schema_history_pk PRIMARY KEY (installed_rank);
ALTER TABLE ONLY alerts.messaging_schema_history
    ADD CONSTRAINT messaging_schema_history_pk PRIMARY KEY (installed_rank);
ALTER TABLE ONLY alerts.outbox
    ADD CONSTRAINT outbox_pkey PRIMARY KEY (id);
ALTER TABLE ONLY alerts.receipts
    ADD CONSTRAINT receipts_pkey PRIMARY KEY (subject, id);
ALTER TABLE ONLY dialog.addresses
    ADD CONSTRAINT addresses_pkey PRIMARY KEY (skill_pk, user_id, channel);
ALTER TABLE ONLY dialog.changed_replies
    ADD CONSTRAINT changed_replies_pkey PRIMARY KEY (skill_pk, locale);
ALTER TABLE ONLY dialog.channel_settings
    ADD CONSTRAINT channel_settings_pkey PRIMARY KEY (skill_pk, channel);
ALTER TABLE ONLY dialog.consents
    ADD CONSTRAINT consents_pkey PRIMARY KEY (skill_pk, user_id);
ALTER TABLE ONLY dialog.conversations
    ADD CONSTRAINT conversations_pkey PRIMARY KEY (skill_pk, user_id);
ALTER TABLE ONLY dialog.dead_letters
    ADD CONSTRAINT dead_letters_pkey PRIMARY KEY (subject, id);
ALTER TABLE ONLY dialog.erasures
    ADD CONSTRAINT erasures_pkey PRIMARY KEY (subject);
ALTER TABLE ONLY dialog.flyway_schema_history
    ADD CONSTRAINT flyway_schema_history_pk PRIMARY KEY (installed_rank);
ALTER TABLE ONLY dialog.identities
    ADD CONSTRAINT identities_pkey PRIMARY KEY (partner_id, identity);
ALTER TABLE ONLY dialog.learnt_models
    ADD CONSTRAINT learnt_models_pkey PRIMARY KEY (skill_pk, locale);
ALTER TABLE ONLY dialog.messaging_schema_history
    ADD CONSTRAINT messaging_schema_history_pk PRIMARY KEY (installed_rank);
ALTER TABLE ONLY dialog.outbox
    ADD CONSTRAINT outbox_pkey PRIMARY KEY (id);
ALTER TABLE ONLY dialog.receipts
    ADD CONSTRAINT receipts_pkey PRIMARY KEY (subject, id);
ALTER TABLE ONLY dialog.skill_data
    ADD CONSTRAINT skill_data_pkey PRIMARY KEY (skill_pk, name);
ALTER TABLE ONLY dialog.skill_versions
    ADD CONSTRAINT skill_versions_pkey PRIMARY KEY (skill_pk, version);
ALTER TABLE ONLY dialog.skills
    ADD CONSTRAINT skills_client_id_key UNIQUE (client_id);
ALTER TABLE ONLY dialog.skills
    ADD CONSTRAINT skills_id_key UNIQUE (id);
ALTER TABLE ONLY dialog.skills
    ADD CONSTRAINT skills_pkey PRIMARY KEY (pk);
ALTER TABLE ONLY dialog.user_data
    ADD CONSTRAINT user_data_pkey PRIMARY KEY (skill_pk, user_id);
ALTER TABLE ONLY dialog.users
    ADD CONSTRAINT users_pkey PRIMARY KEY (partner_id, user_id);
ALTER TABLE ONLY events.dead_letters
    ADD CONSTRAINT dead_letters_pkey PRIMARY KEY (subject, id);
ALTER TABLE ONLY events.deliveries
    ADD CONSTRAINT deliveries_id_key UNIQUE (id);
ALTER TABLE ONLY events.deliveries
    ADD CONSTRAINT deliveries_pkey PRIMARY KEY (pk);
ALTER TABLE ONLY events.erasures
    ADD CONSTRAINT erasures_pkey PRIMARY KEY (subject);
ALTER TABLE ONLY events.flyway_schema_history
    ADD CONSTRAINT flyway_schema_history_pk PRIMARY KEY (installed_rank);
ALTER TABLE ONLY events.inbox_items
    ADD CONSTRAINT inbox_items_pkey PRIMARY KEY (skill, user_id, key);
ALTER TABLE ONLY events.inboxes
    ADD CONSTRAINT inboxes_pkey PRIMARY KEY (skill, user_id);
ALTER TABLE ONLY events.messaging_schema_history
    ADD CONSTRAINT messaging_schema_history_pk PRIMARY KEY (installed_rank);
ALTER TABLE ONLY events.moves
    ADD CONSTRAINT moves_pkey PRIMARY KEY (skill, identity);
ALTER TABLE ONLY events.multicasts
    ADD CONSTRAINT multicasts_pkey PRIMARY KEY (pk);
ALTER TABLE ONLY events.outbox
    ADD CONSTRAINT outbox_pkey PRIMARY KEY (id);
ALTER TABLE ONLY events.published_events
    ADD CONSTRAINT published_events_pkey PRIMARY KEY (skill, user_id, reference_id, development);
ALTER TABLE ONLY events.receipts
    ADD CONSTRAINT receipts_pkey PRIMARY KEY (subject, id);
ALTER TABLE ONLY events.webhooks
    ADD CONSTRAINT webhooks_pkey PRIMARY KEY (partner_id, id);
ALTER TABLE ONLY gateway.api_keys
    ADD CONSTRAINT api_keys_hash_key UNIQUE (hash);
ALTER TABLE ONLY gateway.api_keys
    ADD CONSTRAINT api_keys_partner_id_key_id_key UNIQUE (partner_id, key_id);
ALTER TABLE ONLY gateway.api_keys
    ADD CONSTRAINT api_keys_pkey PRIMARY KEY (pk);
ALTER TABLE ONLY gateway.api_keys
    ADD CONSTRAINT api_keys_previous_hash_key UNIQUE (previous_hash);
ALTER TABLE ONLY gateway.dead_letters
    ADD CONSTRAINT dead_letters_pkey PRIMARY KEY (subject, id);
ALTER TABLE ONLY gateway.erasures
    ADD CONSTRAINT erasures_pkey PRIMARY KEY (subject);
ALTER TABLE ONLY gateway.flyway_schema_history
    ADD CONSTRAINT flyway_schema_history_pk PRIMARY KEY (installed_rank);
ALTER TABLE ONLY gateway.messaging_schema_history
    ADD CONSTRAINT messaging_schema_history_pk PRIMARY KEY (installed_rank);
ALTER TABLE ONLY gateway.outbox
    ADD CONSTRAINT outbox_pkey PRIMARY KEY (id);
ALTER TABLE ONLY gateway.partners
    ADD CONSTRAINT partners_pkey PRIMARY KEY (id);
ALTER TABLE ONLY gateway.receipts
    ADD CONSTRAINT receipts_pkey PRIMARY KEY (subject, id);
ALTER TABLE ONLY lists.dead_letters
    ADD CONSTRAINT dead_letters_pkey PRIMARY KEY (subject, id);
ALTER TABLE ONLY lists.entries
    ADD CONSTRAINT entries_pkey PRIMARY KEY (household_pk, id);
ALTER TABLE ONLY lists.erasures
    ADD CONSTRAINT erasures_pkey PRIMARY KEY (subject);
ALTER TABLE ONLY lists.flyway_schema_history
    ADD CONSTRAINT flyway_schema_history_pk PRIMARY KEY (installed_rank);
ALTER TABLE ONLY lists.households
    ADD CONSTRAINT households_partner_id_id_key UNIQUE (partner_id, id);
ALTER TABLE ONLY lists.households
    ADD CONSTRAINT households_pkey PRIMARY KEY (pk);
ALTER TABLE ONLY lists.messaging_schema_history
    ADD CONSTRAINT messaging_schema_history_pk PRIMARY KEY (installed_rank);
ALTER TABLE ONLY lists.mirror_links
    ADD CONSTRAINT mirror_links_mirror_pk_remote_list_remote_id_key UNIQUE (mirror_pk, remote_list, remote_id);
ALTER TABLE ONLY lists.mirror_links
    ADD CONSTRAINT mirror_links_pkey PRIMARY KEY (mirror_pk, id);
ALTER TABLE ONLY lists.mirror_reports
    ADD CONSTRAINT mirror_reports_mirror_pk_refused_id_key UNIQUE (mirror_pk, refused_id);
ALTER TABLE ONLY lists.mirror_reports
    ADD CONSTRAINT mirror_reports_pkey PRIMARY KEY (pk);
ALTER TABLE ONLY lists.mirror_tasks
    ADD CONSTRAINT mirror_tasks_mirror_pk_kind_remote_list_part_key UNIQUE (mirror_pk, kind, remote_list, part);
ALTER TABLE ONLY lists.mirror_tasks
    ADD CONSTRAINT mirror_tasks_pkey PRIMARY KEY (pk);
ALTER TABLE ONLY lists.mirrors
    ADD CONSTRAINT mirrors_events_secret_key UNIQUE (events_secret);
ALTER TABLE ONLY lists.mirrors
    ADD CONSTRAINT mirrors_household_pk_key UNIQUE (household_pk);
ALTER TABLE ONLY lists.mirrors
    ADD CONSTRAINT mirrors_pkey PRIMARY KEY (pk);
ALTER TABLE ONLY lists.outbox
    ADD CONSTRAINT outbox_pkey PRIMARY KEY (id);
ALTER TABLE ONLY lists.pushed_changes
    ADD CONSTRAINT pushed_changes_pkey PRIMARY KEY (household_pk, client_id, change_id);
ALTER TABLE ONLY lists.receipts
    ADD CONSTRAINT receipts_pkey PRIMARY KEY (subject, id);
ALTER TABLE ONLY tasks.catalogue
    ADD CONSTRAINT catalogue_pkey PRIMARY KEY (pk);
ALTER TABLE ONLY tasks.catalogue
    ADD CONSTRAINT catalogue_skill_name_version_key UNIQUE (skill, name, version);
ALTER TABLE ONLY tasks.connections
    ADD CONSTRAINT connections_pkey PRIMARY KEY (pk);
ALTER TABLE ONLY tasks.connections
    ADD CONSTRAINT connections_skill_user_id_id_key UNIQUE (skill, user_id, id);
ALTER TABLE ONLY tasks.dead_letters
    ADD CONSTRAINT dead_letters_pkey PRIMARY KEY (subject, id);
ALTER TABLE ONLY tasks.erasures
    ADD CONSTRAINT erasures_pkey PRIMARY KEY (subject);
ALTER TABLE ONLY tasks.flyway_schema_history
    ADD CONSTRAINT flyway_schema_history_pk PRIMARY KEY (installed_rank);
ALTER TABLE ONLY tasks.launches
    ADD CONSTRAINT launches_pkey PRIMARY KEY (pk);
ALTER TABLE ONLY tasks.launches
    ADD CONSTRAINT launches_skill_user_id_way_id_key UNIQUE (skill, user_id, way, id);
ALTER TABLE ONLY tasks.messaging_schema_history
    ADD CONSTRAINT messaging_schema_history_pk PRIMARY KEY (installed_rank);
ALTER TABLE ONLY tasks.outbox
    ADD CONSTRAINT outbox_pkey PRIMARY KEY (id);
ALTER TABLE ONLY tasks.receipts
    ADD CONSTRAINT receipts_pkey PRIMARY KEY (subject, id);
CREATE INDEX alerts_due_at_idx ON alerts.alerts USING btree (due_at) WHERE (due_at IS NOT NULL);
CREATE INDEX alerts_expires_at_idx ON alerts.alerts USING btree (expires_at) WHERE (expires_at IS NOT NULL);
CREATE INDEX alerts_skill_user_id_idx ON alerts.alerts USING btree (skill, user_id);
CREATE INDEX amazon_reminders_expires_at_idx ON alerts.amazon_reminders USING btree (expires_at) WHERE (expires_at IS NOT NULL);
CREATE INDEX erasures_expires_at_idx ON alerts.erasures USING btree (expires_at);
CREATE INDEX flyway_schema_history_s_idx ON alerts.flyway_schema_history USING btree (success);
CREATE INDEX messaging_schema_history_s_idx ON alerts.messaging_schema_history USING btree (success);
CREATE INDEX receipts_expires_at_idx ON alerts.receipts USING btree (expires_at);
CREATE INDEX consents_own_household_idx ON dialog.consents USING btree (dialog.own_household(user_id));
CREATE INDEX conversations_expires_at_idx ON dialog.conversations USING btree (expires_at);
CREATE INDEX erasures_expires_at_idx ON dialog.erasures USING btree (expires_at);
CREATE INDEX flyway_schema_history_s_idx ON dialog.flyway_schema_history USING btree (success);
CREATE INDEX identities_partner_id_user_id_idx ON dialog.identities USING btree (partner_id, user_id);
CREATE INDEX messaging_schema_history_s_idx ON dialog.messaging_schema_history USING btree (success);
CREATE INDEX receipts_expires_at_idx ON dialog.receipts USING btree (expires_at);
CREATE INDEX skills_partner_id_idx ON dialog.skills USING btree (partner_id);
CREATE INDEX subscribers ON dialog.consents USING btree (skill_pk, user_id) WHERE ('alexa::devices:all:notifications:write'::text = ANY (permissions));
CREATE INDEX testers ON dialog.consents USING btree (skill_pk, user_id) WHERE tester;
CREATE INDEX users_partner_id_household_id_idx ON dialog.users USING btree (partner_id, household_id) WHERE (household_id IS NOT NULL);
CREATE INDEX deliveries_expires_at_idx ON events.deliveries USING btree (expires_at) WHERE (expires_at IS NOT NULL);
CREATE INDEX deliveries_partner_id_pk_idx ON events.deliveries USING btree (partner_id, pk);
CREATE INDEX deliveries_partner_id_pk_idx1 ON events.deliveries USING btree (partner_id, pk) WHERE (state = 'FAILED'::text);
CREATE INDEX deliveries_queue_due_at_pk_idx ON events.deliveries USING btree (queue, due_at, pk) WHERE (state = 'PENDING'::text);
CREATE INDEX deliveries_skill_user_id_idx ON events.deliveries USING btree (skill, user_id);
CREATE INDEX deliveries_skill_user_id_queue_pk_idx ON events.deliveries USING btree (skill, user_id, queue, pk) WHERE (state = 'PENDING'::text);
CREATE INDEX erasures_expires_at_idx ON events.erasures USING btree (expires_at);
CREATE INDEX flyway_schema_history_s_idx ON events.flyway_schema_history USING btree (success);
CREATE INDEX inbox_items_expires_at_idx ON events.inbox_items USING btree (expires_at);
CREATE INDEX inboxes_expires_at_idx ON events.inboxes USING btree (expires_at);
CREATE INDEX messaging_schema_history_s_idx ON events.messaging_schema_history USING btree (success);
CREATE INDEX multicasts_free_at_idx ON events.multicasts USING btree (free_at) WHERE (NOT done);
CREATE INDEX multicasts_skill_idx ON events.multicasts USING btree (skill);
CREATE INDEX published_events_expires_at_idx ON events.published_events USING btree (expires_at);
CREATE INDEX receipts_expires_at_idx ON events.receipts USING btree (expires_at);
CREATE INDEX erasures_expires_at_idx ON gateway.erasures USING btree (expires_at);
CREATE INDEX flyway_schema_history_s_idx ON gateway.flyway_schema_history USING btree (success);
CREATE INDEX messaging_schema_history_s_idx ON gateway.messaging_schema_history USING btree (success);
CREATE INDEX receipts_expires_at_idx ON gateway.receipts USING btree (expires_at);
CREATE INDEX erasures_expires_at_idx ON lists.erasures USING btree (expires_at);
CREATE INDEX feed ON lists.entries USING btree (household_pk, seq);
CREATE INDEX flyway_schema_history_s_idx ON lists.flyway_schema_history USING btree (success);
CREATE INDEX lists_by_id ON lists.entries USING btree (id) WHERE ((NOT deleted) AND (list_id IS NULL));
CREATE INDEX lists_of_household ON lists.entries USING btree (household_pk, ordinal) WHERE ((NOT deleted) AND (list_id IS NULL));
CREATE INDEX messaging_schema_history_s_idx ON lists.messaging_schema_history USING btree (success);
CREATE INDEX mirror_links_mirror_pk_idx ON lists.mirror_links USING btree (mirror_pk) WHERE (remote_id IS NULL);
CREATE INDEX mirror_reports_expires_at_idx ON lists.mirror_reports USING btree (expires_at);
CREATE INDEX mirror_tasks_mirror_pk_pk_idx ON lists.mirror_tasks USING btree (mirror_pk, pk);
CREATE INDEX mirrors_leased_until_idx ON lists.mirrors USING btree (leased_until) WHERE (lease IS NOT NULL);
CREATE INDEX mirrors_not_before_idx ON lists.mirrors USING btree (not_before) WHERE wanted;
CREATE INDEX mirrors_reconcile_at_idx ON lists.mirrors USING btree (reconcile_at);
CREATE INDEX pages ON lists.entries USING btree (household_pk, list_id, done, created, ordinal) WHERE ((NOT deleted) AND (list_id IS NOT NULL));
CREATE INDEX pushed_changes_expires_at_idx ON lists.pushed_changes USING btree (expires_at);
CREATE INDEX receipts_expires_at_idx ON lists.receipts USING btree (expires_at);
CREATE INDEX tombstones ON lists.entries USING btree (household_pk, seq) WHERE deleted;
CREATE INDEX tombstones_by_age ON lists.entries USING btree (updated) WHERE deleted;
CREATE INDEX catalogue_name_version_idx ON tasks.catalogue USING btree (name, version);
CREATE INDEX connections_expires_at_idx ON tasks.connections USING btree (expires_at);
CREATE INDEX erasures_expires_at_idx ON tasks.erasures USING btree (expires_at);
CREATE INDEX flyway_schema_history_s_idx ON tasks.flyway_schema_history USING btree (success);
CREATE INDEX launches_due_at_idx ON tasks.launches USING btree (due_at) WHERE (due_at IS NOT NULL);
CREATE INDEX messaging_schema_history_s_idx ON tasks.messaging_schema_history USING btree (success);
CREATE INDEX receipts_expires_at_idx ON tasks.receipts USING btree (expires_at);
ALTER TABLE ONLY dialog.addresses
    ADD CONSTRAINT addresses_skill_pk_fkey FOREIGN KEY (skill_pk) REFERENCES dialog.skills(pk) ON DELETE CASCADE;
ALTER TABLE ONLY dialog.changed_replies
    ADD CONSTRAINT changed_replies_skill_pk_fkey FOREIGN KEY (skill_pk) REFERENCES dialog.skills(pk) ON DELETE CASCADE;
ALTER TABLE ONLY dialog.channel_settings
    ADD CONSTRAINT channel_settings_skill_pk_fkey FOREIGN KEY (skill_pk) REFERENCES dialog.skills(pk) ON DELETE CASCADE;
ALTER TABLE ONLY dialog.consents
    ADD CONSTRAINT consents_skill_pk_fkey FOREIGN KEY (skill_pk) REFERENCES dialog.skills(pk) ON DELETE CASCADE;
ALTER TABLE ONLY dialog.conversations
    ADD CONSTRAINT conversations_skill_pk_fkey FOREIGN KEY (skill_pk) REFERENCES dialog.skills(pk) ON DELETE CASCADE;
ALTER TABLE ONLY dialog.identities
    ADD CONSTRAINT identities_partner_id_user_id_fkey FOREIGN KEY (partner_id, user_id) REFERENCES dialog.users(partner_id, user_id) ON DELETE CASCADE;
ALTER TABLE ONLY dialog.learnt_models
    ADD CONSTRAINT learnt_models_skill_pk_fkey FOREIGN KEY (skill_pk) REFERENCES dialog.skills(pk) ON DELETE CASCADE;
ALTER TABLE ONLY dialog.skill_data
    ADD CONSTRAINT skill_data_skill_pk_fkey FOREIGN KEY (skill_pk) REFERENCES dialog.skills(pk) ON DELETE CASCADE;
ALTER TABLE ONLY dialog.skill_versions
    ADD CONSTRAINT skill_versions_skill_pk_fkey FOREIGN KEY (skill_pk) REFERENCES dialog.skills(pk) ON DELETE CASCADE;
ALTER TABLE ONLY dialog.user_data
    ADD CONSTRAINT user_data_skill_pk_fkey FOREIGN KEY (skill_pk) REFERENCES dialog.skills(pk) ON DELETE CASCADE;
ALTER TABLE ONLY gateway.api_keys
    ADD CONSTRAINT api_keys_partner_id_fkey FOREIGN KEY (partner_id) REFERENCES gateway.partners(id);
ALTER TABLE ONLY lists.entries
    ADD CONSTRAINT entries_household_pk_fkey FOREIGN KEY (household_pk) REFERENCES lists.households(pk) ON DELETE CASCADE;
ALTER TABLE ONLY lists.mirror_links
    ADD CONSTRAINT mirror_links_mirror_pk_fkey FOREIGN KEY (mirror_pk) REFERENCES lists.mirrors(pk) ON DELETE CASCADE;
ALTER TABLE ONLY lists.mirror_reports
    ADD CONSTRAINT mirror_reports_mirror_pk_fkey FOREIGN KEY (mirror_pk) REFERENCES lists.mirrors(pk) ON DELETE CASCADE;
ALTER TABLE ONLY lists.mirror_tasks
    ADD CONSTRAINT mirror_tasks_mirror_pk_fkey FOREIGN KEY (mirror_pk) REFERENCES lists.mirrors(pk) ON DELETE CASCADE;
ALTER TABLE ONLY lists.mirrors
    ADD CONSTRAINT mirrors_household_pk_fkey FOREIGN KEY (household_pk) REFERENCES lists.households(pk) ON DELETE CASCADE;
ALTER TABLE ONLY lists.pushed_changes
    ADD CONSTRAINT pushed_changes_household_pk_fkey FOREIGN KEY (household_pk) REFERENCES lists.households(pk) ON DELETE CASCADE;
