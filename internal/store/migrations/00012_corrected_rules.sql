-- +goose Up

-- The shorts that an execution has sold to, and how much, until its contracts are posted.
alter table buy_ins add bought_in text[] collate "C" not null default '{}', add booked bigint[] not null default '{}';

-- The day that an order was due on, once a holiday has moved it.
alter table balance_orders add moved_from date;

alter table outliers add quantity bigint not null default 0;
update outliers o set quantity = c.quantity from contracts c where (c.trade_date, c.number) = (o.trade_date, o.number);

-- The portions of other defaults' losses that fell on this member after it had ceased.
alter table closeouts add portions_cents bigint not null default 0;

-- Both sides of a compared trade have its ref and route, but not from the first edition, which
-- did not keep the pairs. The side that names it has its number, and that of the trade that it undoes.
alter table bond_submissions
  add ref_source text collate "C" not null default '',
  add ref_id     text collate "C" not null default '',
  add route      text not null default '',
  add contract   bigint not null default 0,
  add undoes     bigint not null default 0;
update bond_submissions s set contract = c.number
from contracts c where c.origin = 4 and (c.source, c.source_id) = (s.member, s.xref);
create index bond_trades on bond_submissions (cusip, quantity, least(member, contra), greatest(member, contra)) where contract <> 0;

-- Each money settlement's closing positions, beside the contracts that were due on the next settlement day.
create table projections (
  settlement_date date not null,
  cusip           text collate "C" not null,
  members         text[] collate "C" not null,
  positions       bigint[] not null,
  due             bigint[] not null,
  primary key (settlement_date, cusip)
) with (toast_tuple_target = 8160);
