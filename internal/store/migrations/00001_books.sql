-- Amounts are in cents and prices in billionths of a dollar, both exact.
-- Identifiers sort by their bytes, so that reports do not depend on a locale.

-- +goose Up

create function dollars(cents bigint) returns numeric
  language sql immutable parallel safe
  as 'select cents * 0.01';

create function price(nanos bigint) returns numeric
  language sql immutable parallel safe
  as 'select case when nanos % 10000000 = 0 then nanos / 10000000 * 0.01 else trim_scale(nanos * 0.000000001) end';

create function yes_no(mark boolean) returns text
  language sql immutable parallel safe
  as $$ select case when mark then 'yes' else 'no' end $$;

create function new_york(moment timestamptz) returns text
  language sql stable parallel safe
  as $$ select (moment at time zone 'America/New_York')::text $$;

create table installation (
  one        boolean primary key default true constraint installation_is_one_row check (one),
  id         uuid not null default gen_random_uuid(),
  -- The fingerprint of the scenario that these books replay. Null when they are live.
  scenario   text,
  first_day  date not null,
  created_at timestamptz not null default now()
);

-- Whoever changes the books locks this row first.
create table books (
  one               boolean primary key default true constraint books_are_one_row check (one),
  business_day      date,
  day_cycle_open    boolean not null default false,
  -- Securities whose pass waits for the rest of the current instant's inputs.
  touched           text[] not null default '{}',
  last_contract     bigint not null default 0,
  -- The latest settlement day whose balance orders have been netted.
  netted_through    date,
  last_settlement   date,
  last_receipt      timestamptz,
  -- Rises with every change of settings or reference data, for those who cache them.
  reference_version bigint not null default 0
);
insert into books default values;

-- Every setting, as rules.toml, so that a later release's defaults change nothing.
create table settings (
  version      integer primary key generated always as identity,
  effective_at timestamptz not null,
  rules        text not null
);

-- Every input as it was received, in batches. The rest of the books follows from it.
create table journal (
  id          bigint primary key generated always as identity,
  received_at timestamptz not null,
  rows        integer not null constraint journal_has_rows check (rows > 0),
  handled     integer not null default 0,
  -- When the first unhandled row was received. Null once all are handled.
  next_at     timestamptz,
  -- Events wait for a business day. Reference data and settings do not.
  events      boolean not null,
  body        bytea not null,
  constraint journal_knows_what_is_next check ((next_at is null) = (handled = rows))
);
alter table journal alter body set storage external;
create index journal_pending on journal (next_at, id) where next_at is not null;

create table steps (
  business_day date not null,
  position     smallint not null,
  name         text not null,
  due_at       timestamptz not null,
  settles      date,
  cycle        text not null,
  done_at      timestamptz,
  primary key (business_day, position)
);
create index steps_pending on steps (due_at) where done_at is null;

-- What each activity did. The row commits with the effect, so a second run only reads it.
create table tasks (
  key    text collate "C" primary key,
  result jsonb
);

create table alerts (
  id           bigint primary key generated always as identity,
  business_day date not null,
  raised_at    timestamptz not null default now(),
  subject      text not null,
  message      text not null
);
create unique index alerts_once_a_day on alerts (business_day, subject, md5(message));

create table members (
  member                     text collate "C" primary key,
  name                       text not null,
  family                     text collate "C" not null,
  emails                     text[] not null,
  comparison_only            boolean not null,
  excess_net_capital_cents   bigint,
  night_priority             text not null,
  day_priority               text not null,
  exempt                     boolean not null,
  municipals_trade_for_trade boolean not null,
  ceased_at                  timestamptz
);

create table securities (
  cusip            text collate "C" primary key,
  symbol           text not null,
  name             text not null,
  type             text not null,
  eligibility      text not null,
  market_cap_cents bigint not null,
  illiquid         boolean not null,
  diversified      boolean not null,
  issuer_family    text not null,
  haircut          numeric,
  agent            text not null,
  unit_size        bigint not null,
  in_kind          boolean not null,
  subgroup         text not null
);

create table closes (
  cusip       text collate "C" not null,
  date        date not null,
  price_nanos bigint not null,
  volume      bigint not null,
  -- A replay has all its closes from the start, and must not see them early.
  -- Live, a close is here only once it is known, and this is 1970.
  known_at    timestamptz not null,
  primary key (cusip, date)
);

-- The price of the latest contract in each security that has no market price.
create table contract_prices (
  cusip       text collate "C" primary key,
  price_nanos bigint not null
);

-- The only table with a row per trade. It has a partition per trade date, so
-- that the duplicate check works on one day's index and an old day can be
-- detached whole. An ordinary trade enters one index; the others are partial.
create table contracts (
  number          bigint not null,
  quantity        bigint not null,
  price_nanos     bigint not null,
  amount_cents    bigint not null,
  booked_on       date not null,
  trade_date      date not null,
  agreed_date     date not null,
  settlement_date date not null,
  origin          smallint not null,
  special         boolean not null,
  route           text collate "C" not null,
  source          text collate "C" not null,
  source_id       text collate "C" not null,
  buyer           text collate "C" not null,
  seller          text collate "C" not null,
  cusip           text collate "C" not null,
  reverses        text collate "C"
) partition by list (trade_date);
-- The id comes first because it nearly always decides a comparison alone.
create unique index contracts_by_trade_id on contracts (source_id, source, trade_date) where origin = 1;
create unique index contracts_reversed_once on contracts (source, reverses, trade_date) where origin = 1 and reverses is not null;
create index contracts_booked_late on contracts (booked_on) where booked_on <> trade_date;

-- +goose StatementBegin
create function contracts_booked_on(day date) returns setof contracts
  language sql stable parallel safe
  as $$
    select * from contracts where trade_date = day and booked_on = day
    union all
    select * from contracts where booked_on = day and booked_on <> trade_date
  $$;
-- +goose StatementEnd

create table contract_totals (
  booked_on       date not null,
  settlement_date date not null,
  route           text not null,
  contracts       bigint not null,
  gross_cents     bigint not null,
  primary key (booked_on, settlement_date, route)
);

create table rejects (
  id           bigint primary key generated always as identity,
  -- The next business day, for a row that came while the house was closed.
  business_day date not null,
  batch        bigint not null,
  file         text not null,
  line         bigint not null,
  code         text not null,
  message      text not null
);
create index rejects_by_day on rejects (business_day, id);

-- A summary covers the contracts numbered after the one before it, up to last_contract.
create table trade_summaries (
  business_day  date not null,
  summary       smallint not null,
  last_contract bigint not null,
  primary key (business_day, summary)
);

-- The tables below have a row per security, with its members in parallel
-- arrays. A pass reads and writes a security whole, and a day of 150 members
-- and 10,000 securities is 10,000 rows in place of a million.

-- Guaranteed contracts, netted, until they settle.
create table nets (
  id              bigint primary key generated always as identity,
  cusip           text collate "C" not null,
  route           text not null,
  trade_date      date not null,
  settlement_date date not null,
  component       boolean not null,
  -- Whether the line is in its CNS book, or in balance orders, yet.
  posted          boolean not null,
  members         text[] collate "C" not null,
  quantities      bigint[] not null,
  amounts_cents   bigint[] not null
) with (toast_tuple_target = 8160);
create index nets_by_security on nets (cusip);

-- Each batch's unposted lines, packed in one row, until one of them falls due
-- and they are folded into nets. The two tables are numbered together.
create table net_changes (
  id        bigint primary key default nextval('nets_id_seq'),
  first_due date not null,
  members   text[] not null,
  lines     bytea not null
);
alter table net_changes alter lines set storage external;

create table cns_books (
  cusip           text collate "C" primary key,
  open            boolean not null,
  members         text[] collate "C" not null,
  positions       bigint[] not null,
  holdings        bigint[] not null,
  closed_ages     bigint[] not null,
  components      bigint[] not null,
  reorg_received  bigint[] not null,
  id_net_received bigint[] not null,
  told            bigint[] not null
) with (toast_tuple_target = 8160);

create table instructions (
  settlement_date date not null,
  cusip           text collate "C" not null,
  member          text collate "C" not null,
  kind            text not null,
  cycle           text not null,
  -- Null is the whole position.
  quantity        bigint,
  level           text not null,
  primary key (settlement_date, cusip, member, kind, cycle)
);

-- A row per pass that moved shares or has a reason to give.
create table movements (
  id              bigint primary key generated always as identity,
  settlement_date date not null,
  cycle           text not null,
  cusip           text collate "C" not null,
  moved_at        timestamptz not null,
  members         text[] collate "C" not null,
  quantities      bigint[] not null,
  groups          bigint[] not null,
  -- Why claims got what they did. Null when every claim was served in full.
  claimants       text[] collate "C",
  claim_groups    smallint[],
  claim_ages      integer[],
  claimed         bigint[],
  received        bigint[],
  reasons         smallint[]
) with (toast_tuple_target = 8160);
create index movements_by_day on movements (settlement_date, cusip);

create table night_cycles (
  settlement_date  date primary key,
  transactions     bigint not null,
  completed        bigint not null,
  completed_by_age bigint not null
);

-- Positions as they stood at each money settlement.
create table positions (
  settlement_date date not null,
  cusip           text collate "C" not null,
  price_nanos     bigint not null,
  members         text[] collate "C" not null,
  quantities      bigint[] not null,
  ages            bigint[] not null,
  values_cents    bigint[] not null,
  primary key (settlement_date, cusip)
) with (toast_tuple_target = 8160);

create table settlements (
  settlement_date     date not null,
  member              text collate "C" not null,
  opening_cents       bigint not null,
  trades_cents        bigint not null,
  miscellaneous_cents bigint not null,
  market_value_cents  bigint not null,
  amount_cents        bigint not null,
  primary key (settlement_date, member),
  constraint settlements_add_up check (
    member = 'HOUSE' or amount_cents = opening_cents + trades_cents + miscellaneous_cents - market_value_cents)
);
