-- +goose Up

create table baskets (
  etf       text collate "C" not null,
  basket    text collate "C" not null,
  date      date not null,
  component text collate "C" not null,
  quantity  bigint not null,
  primary key (etf, basket, date, component)
);

create table etf_orders (
  agent            text collate "C" not null,
  order_id         text collate "C" not null,
  number           bigint not null generated always as identity,
  batch            bigint not null,
  action           text not null,
  original_id      text collate "C" not null,
  fingerprint      text not null,
  transaction_time timestamptz not null,
  business_day     date not null,
  cycle            text not null,
  status           text not null,
  code             text not null,
  participant      text collate "C" not null,
  side             text not null,
  trade_date       date,
  settlement_date  date,
  cash_cents       bigint not null,
  fee_cents        bigint not null,
  close_nanos      bigint not null,
  -- Set for an order that is or was pended.
  deadline         timestamptz,
  decision         text not null,
  reverses         boolean not null,
  accepted_in      text not null,
  reversed         boolean not null,
  corrected        boolean not null,
  -- The journal's batch with the decision that took effect.
  decision_batch   bigint,
  -- What the order's workflow has been told. The books are the record, and a
  -- signal only a wake-up, so whatever a crash left unsent is sent again.
  workflow_started boolean not null default false,
  workflow_told    boolean not null default false,
  primary key (agent, order_id)
);
create index etf_orders_by_day on etf_orders (business_day, number);
create index etf_orders_untold on etf_orders (number) where deadline is not null and not workflow_told;

-- Leg 0 is the ETF's own shares, whose amount is the order's value.
create table etf_legs (
  agent        text collate "C" not null,
  order_id     text collate "C" not null,
  leg          bigint not null,
  cusip        text collate "C" not null,
  quantity     bigint not null,
  price_nanos  bigint not null,
  amount_cents bigint not null,
  route        text not null,
  primary key (agent, order_id, leg),
  foreign key (agent, order_id) references etf_orders
);

-- Inputs that wait for a later step, such as the orders of the held hour.
create table parked (
  id    bigint primary key generated always as identity,
  kind  text not null,
  batch bigint not null,
  row   bytea not null
);
create index parked_by_batch on parked (batch);

create table miscellaneous (
  settlement_date date not null,
  member          text collate "C" not null,
  amount_cents    bigint not null,
  reason          text not null,
  settled         boolean not null default false
);
create index miscellaneous_unsettled on miscellaneous (settlement_date) where not settled;

-- Orders that were refused because their id was taken. They are numbered among the others.
create table etf_duplicates (
  number           bigint primary key default nextval('etf_orders_number_seq'),
  agent            text collate "C" not null,
  order_id         text collate "C" not null,
  action           text not null,
  transaction_time timestamptz not null,
  business_day     date not null,
  cycle            text not null
);
create index etf_duplicates_by_day on etf_duplicates (business_day);
