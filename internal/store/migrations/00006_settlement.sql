-- +goose Up

create table deliver_orders (
  -- Rises in order of receipt.
  id              bigint not null generated always as identity,
  quantity        bigint not null constraint deliver_orders_move_shares check (quantity > 0),
  settlement_date date not null,
  deliverer       text collate "C" not null,
  order_id        text collate "C" not null,
  receiver        text collate "C" not null,
  cusip           text collate "C" not null,
  -- open, night, day or dropped.
  status          text not null,
  primary key (deliverer, order_id)
);
create index deliver_orders_by_day on deliver_orders (settlement_date, cusip);
create index deliver_orders_open on deliver_orders (settlement_date, cusip) where status = 'open';

-- A buy-in has a row for each business day of its life, which stands once that day has ended.
create table buy_ins (
  business_day date not null,
  cusip        text collate "C" not null,
  -- Orders a security's buy-ins by filing.
  place        bigint not null,
  member       text collate "C" not null,
  filed        date not null,
  expires      date not null,
  quantity     bigint not null,
  open         bigint not null,
  status       text not null,
  -- When it was passed on to the shorts, who they were, and for how much each is liable.
  notified     date,
  liable       text[] collate "C" not null,
  liabilities  bigint[] not null,
  primary key (business_day, cusip, place)
);
