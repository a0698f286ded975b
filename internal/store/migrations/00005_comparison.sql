-- +goose Up

-- Terms change only on the day of submission, and a status other than
-- uncompared outlasts its day, so one row tells how it stood on every day.
create table bond_submissions (
  number          bigint primary key,
  member          text collate "C" not null,
  xref            text collate "C" not null,
  side            text not null,
  contra          text collate "C" not null,
  cusip           text collate "C" not null,
  quantity        bigint not null,
  amount_cents    bigint not null,
  trade_date      date not null,
  settlement_date date not null,
  market          text not null,
  special         boolean not null,
  comparison_only boolean not null,
  reversal        boolean not null,
  first_terms     text not null,
  business_day    date not null,
  expires         date not null,
  status          text not null,
  closed_on       date,
  differences     text not null,
  reason          text not null,
  constraint bond_submissions_by_xref unique (member, xref),
  constraint bond_submissions_close_once check ((status = 'uncompared') = (closed_on is null))
);
create index bond_submissions_by_day on bond_submissions (expires);
-- Both sides of a trade have the same entry here, so one probe finds them.
create index bond_submissions_open on bond_submissions (cusip, quantity, least(member, contra), greatest(member, contra)) where closed_on is null;
-- These find an uncompared submission's nearest candidate. Most compare on their first day, and are in neither.
create index advisories_by_security on bond_submissions (contra, cusip, quantity, expires) where closed_on is distinct from business_day;
create index advisories_by_quantity on bond_submissions (contra, member, quantity, expires) where closed_on is distinct from business_day;

-- +goose StatementBegin
create function uncompared_on(day date) returns setof bond_submissions
  language sql stable parallel safe
  as $$
    select * from bond_submissions
    where closed_on is distinct from business_day and expires >= day and business_day <= day and coalesce(closed_on > day, true)
  $$;
-- +goose StatementEnd

create table balance_orders (
  number          bigint primary key generated always as identity,
  settlement_date date not null,
  deliverer       text collate "C" not null,
  receiver        text collate "C" not null,
  cusip           text collate "C" not null,
  quantity        bigint not null,
  amount_cents    bigint not null,
  kind            text not null
);
create index balance_orders_by_day on balance_orders (settlement_date, number);
