-- A skill's classifiers, with a row for each sentence encoder, so that instances with different encoders do not replace each
-- other's rows. A row that is missing or stale is computed again.
create table trained_models (
    skill_pk bigint not null references skills on delete cascade,
    locale   text   not null,
    encoder  text   not null,
    weights  bytea  not null,
    primary key (skill_pk, locale, encoder)
);

-- Release 0.1.0 has one encoder for English and none for other languages. Its table stays, because its instances still use
-- the table during an upgrade.
insert into trained_models (skill_pk, locale, encoder, weights)
select skill_pk, locale, case split_part(locale, '-', 1) when 'en' then 'all-MiniLM-L6-v2' else 'none' end, learnt
from learnt_models;
