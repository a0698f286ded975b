-- The partitions of contracts become ranges of trade dates, so that their number
-- follows the days on which the house has booked, and not the dates that senders name.
-- Those from before the books' first day are merged into one.
--
-- There may be more partitions than one transaction can lock, so each is moved in
-- its own. If that is interrupted, the next start goes on with the rest.

-- +goose NO TRANSACTION
-- +goose Up

-- +goose StatementBegin
do $$
declare
  first_day date := (select first_day from installation);
  earlier   text := 'contracts_' || to_char(first_day - 1, 'YYYY_MM_DD') || '_and_before';
  part      record;
begin
  if (select partstrat from pg_partitioned_table where partrelid = 'contracts'::regclass) = 'r' then
    return;
  end if;
  create table if not exists ranged (like contracts) partition by range (trade_date);
  create unique index if not exists ranged_by_trade_id on ranged (source_id, source, trade_date) where origin = 1;
  create unique index if not exists ranged_reversed_once on ranged (source, reverses, trade_date) where origin = 1 and reverses is not null;
  create index if not exists ranged_booked_late on ranged (booked_on) where booked_on <> trade_date;

  for part in
    select relname as name, split_part(pg_get_expr(relpartbound, 0), '''', 2)::date as day
    from pg_inherits join pg_class on oid = inhrelid where inhparent = 'contracts'::regclass order by day
  loop
    if part.day < first_day then
      if to_regclass(earlier) is null then
        execute format('create table %I partition of ranged for values from (minvalue) to (%L)', earlier, first_day);
        execute format('create index on %I (trade_date, number) where reverses is not null', earlier);
      end if;
      execute format('insert into %I table %I; drop table %2$I', earlier, part.name);
    else
      execute format('alter table contracts detach partition %I', part.name);
      execute format('alter table ranged attach partition %I for values from (%L) to (%L)', part.name, part.day, part.day + 1);
    end if;
    commit;
  end loop;

  drop function contracts_booked_on;
  drop table contracts;
  alter table ranged rename to contracts;
  alter index ranged_by_trade_id rename to contracts_by_trade_id;
  alter index ranged_reversed_once rename to contracts_reversed_once;
  alter index ranged_booked_late rename to contracts_booked_late;
  create function contracts_booked_on(day date) returns setof contracts
    language sql stable parallel safe
    as $body$
      select * from contracts where trade_date = day and booked_on = day
      union all
      select * from contracts where booked_on = day and booked_on <> trade_date
    $body$;
end
$$;
-- +goose StatementEnd
