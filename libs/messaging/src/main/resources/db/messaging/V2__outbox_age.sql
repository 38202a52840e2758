alter table outbox add column created_at timestamptz not null default now();

-- Rows come and go all day, and the relay reads from the oldest, past those that are dead.
alter table outbox set (autovacuum_vacuum_scale_factor = 0, autovacuum_vacuum_threshold = 2000);
