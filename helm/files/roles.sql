-- Gives each service a role that owns its schema and can reach no other. The passwords are read from the server's files.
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
