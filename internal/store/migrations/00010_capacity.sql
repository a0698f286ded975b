-- +goose Up

-- The next migration replaces the table contracts. Stopping here leaves books that release 0.1.0 still opens.
-- +goose StatementBegin
do $$
declare
  views text := (
    select string_agg(distinct ev_class::regclass::text, ', ')
    from pg_depend join pg_rewrite r on classid = 'pg_rewrite'::regclass and objid = r.oid
    where refclassid = 'pg_proc'::regclass and refobjid = 'contracts_booked_on'::regproc
       or refclassid = 'pg_class'::regclass and refobjid in (select relid from pg_partition_tree('contracts')));
begin
  if views is not null then
    raise 'these views depend on the table contracts, which this version replaces: %; nothing has changed, so serve the books with the earlier version, drop them, and upgrade again', views;
  end if;
end
$$;
-- +goose StatementEnd

-- The days that release 0.1.0 opened keep its rules. Null for books that it never held.
alter table installation add first_edition_through date;
update installation set first_edition_through = coalesce((select business_day from books), first_day - 1);

-- How much of the books' capacity is taken up.
alter table books add room_trades_cents bigint not null default 0, add room_reserve_cents bigint not null default 0;

-- A bound on the open quantity of each security: a row for what the day opened
-- with, and one for each batch since. It is read only when a price jumps.
create table open_quantities (
  cusips     text[] not null,
  quantities bigint[] not null
);
alter table open_quantities alter cusips set storage external, alter quantities set storage external;
