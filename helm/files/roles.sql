-- Creates a role and a schema for each service. A role owns its own schema, and has no access to the other schemas.
-- The passwords are read from files under /secrets on the database server.
do $$
declare
  service text;
begin
  foreach service in array array['gateway', 'dialog', 'events', 'alerts', 'lists', 'tasks'] loop
    execute format('create role %I login password %L', 'antiphon_' || service,
                   btrim(pg_read_file('/secrets/' || service || '/spring.datasource.password'), E' \r\n'));
    execute format('create schema %I authorization %I', service, 'antiphon_' || service);
  end loop;
end $$;
