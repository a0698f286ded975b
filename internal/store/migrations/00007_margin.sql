-- +goose Up

-- Only the latest of each security. The journal has the others.
create table quotes (
  cusip       text collate "C" primary key,
  price_nanos bigint not null,
  quoted_at   timestamptz not null
);

create table deposits (
  member       text collate "C" primary key,
  amount_cents bigint not null constraint deposits_are_not_overdrawn check (amount_cents >= 0)
);

-- A securities financing position holds from its day until a later row replaces it.
create table financing (
  member   text collate "C" not null,
  cusip    text collate "C" not null,
  from_day date not null,
  quantity bigint not null,
  primary key (member, cusip, from_day)
);

-- Charges that are set and not computed daily. The latest row counts.
create table set_charges (
  id           bigint primary key generated always as identity,
  member       text collate "C" not null,
  charge       text not null,
  -- Null when it has no end.
  month        date,
  amount_cents bigint not null,
  reason       text not null,
  set_at       timestamptz not null
);

-- A member's portfolio at one moment: a row per book.
create table portfolios (
  taken_at timestamptz not null,
  member   text collate "C" not null,
  purpose  text not null,
  book     text not null,
  digest   bytea not null,
  primary key (taken_at, member, purpose, book)
);

-- A book's positions, with the prices that they took. One that has not changed is kept once.
create table portfolio_books (
  digest        bytea primary key,
  cusips        text[] not null,
  quantities    bigint[] not null,
  amounts_cents bigint[] not null,
  prices_nanos  bigint[] not null,
  fails         bigint[] not null,
  fail_ages     bigint[] not null
);
alter table portfolio_books
  alter cusips set storage external, alter quantities set storage external, alter amounts_cents set storage external,
  alter prices_nanos set storage external, alter fails set storage external, alter fail_ages set storage external;

-- Each member has two a day. Its inputs are the portfolio of the same instant, and the settings.
create table requirements (
  business_day               date not null,
  member                     text collate "C" not null,
  computed_at                timestamptz not null,
  published                  boolean not null,
  -- The lower of the two, or the published one until there is another.
  of_record                  boolean not null,
  settings_version           integer not null references settings,
  last_contract              bigint not null,
  volatility_cents           bigint not null,
  mark_to_market_cents       bigint not null,
  fails_cents                bigint not null,
  mla_cents                  bigint not null,
  mrd_cents                  bigint not null,
  coverage_cents             bigint not null,
  backtesting_cents          bigint not null,
  intraday_backtesting_cents bigint not null,
  special_cents              bigint not null,
  ecp_cents                  bigint not null,
  total_cents                bigint not null,
  -- The deposit when the requirement fell due. Null before that, and unless it is of record.
  deposit_cents              bigint,
  workings                   jsonb not null,
  primary key (business_day, member, published)
);

create table margin_calls (
  business_day  date not null,
  called_at     timestamptz not null,
  member        text collate "C" not null,
  amount_cents  bigint not null,
  last_contract bigint not null,
  primary key (business_day, member, called_at)
);

create table observations (
  business_day              date not null,
  member                    text collate "C" not null,
  taken_at                  timestamptz not null,
  intraday                  boolean not null,
  cover_cents               bigint not null,
  cushion_cents             bigint not null,
  -- Both are null until the exit prices are known.
  deficiency_cents          bigint,
  coverage_deficiency_cents bigint,
  primary key (business_day, member, taken_at, intraday)
);
create index observations_to_judge on observations (business_day) where deficiency_cents is null;

create table liquidity (
  business_day    date not null,
  family          text collate "C" not null,
  need_cents      bigint not null,
  resources_cents bigint not null,
  primary key (business_day, family)
);

-- Contracts at a far price. One is off the market from when it is flagged until it is reversed, paid for or settled.
create table outliers (
  number          bigint primary key,
  source          text collate "C" not null,
  source_id       text collate "C" not null,
  trade_date      date not null,
  settlement_date date not null,
  buyer           text collate "C" not null,
  seller          text collate "C" not null,
  cusip           text collate "C" not null,
  above           boolean not null,
  amount_cents    bigint not null,
  gain_cents      bigint not null,
  gainer          text collate "C" generated always as (case when above then seller else buyer end) stored,
  loser           text collate "C" generated always as (case when above then buyer else seller end) stored,
  flagged_on      date,
  reversed_by     bigint not null default 0,
  paid            boolean not null default false
);
create index outliers_by_series on outliers (settlement_date, buyer, seller, cusip);
create index outliers_by_ref on outliers (trade_date, source, source_id);
create index outliers_by_day on outliers (flagged_on) where flagged_on is not null;

create table closeouts (
  member           text collate "C" primary key,
  ceased_at        timestamptz not null,
  loss_day         date not null,
  positions        bigint not null,
  allocated        boolean not null default false,
  loss_cents       bigint not null default 0,
  workflow_started boolean not null default false,
  workflow_told    boolean not null default false
);

-- The gains on a defaulter's off-the-market contracts that were open when it defaulted.
create table closeout_gains (
  defaulter  text collate "C" not null references closeouts,
  member     text collate "C" not null,
  gain_cents bigint not null,
  primary key (defaulter, member)
);

create table losses (
  id           bigint primary key generated always as identity,
  business_day date not null,
  defaulter    text collate "C" not null references closeouts,
  layer        text not null,
  member       text collate "C" not null,
  amount_cents bigint not null
);
