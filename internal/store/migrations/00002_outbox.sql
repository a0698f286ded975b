-- +goose Up

-- Notices, queued with the change they tell of. Clearing only inserts here and
-- no key refers to another table, so it never waits for a sender's locks.
create table outbox (
  id           bigint primary key generated always as identity,
  message_id   uuid not null default gen_random_uuid(),
  business_day date,
  noticed_at   timestamptz not null,
  -- Blank for the operators, whose addresses are the sender's setting.
  member       text collate "C" not null,
  addresses    text[] not null,
  subject      text not null,
  body         text not null,
  -- The addresses that have the mail, so that a retry goes only to the rest.
  reached      text[] not null default '{}',
  attempts     integer not null default 0,
  last_error   text not null default '',
  -- These two follow the database's clock, whatever clock the books are on.
  due_at       timestamptz not null default now(),
  sent_at      timestamptz
);
create index outbox_unsent on outbox (due_at, id) where sent_at is null;
create index outbox_by_member on outbox (member, id);
