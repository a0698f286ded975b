-- +goose Up

-- The house's clock, which only live books have. An input holds this row from
-- taking its stamp until it commits, so a step that has updated the row has
-- every earlier input in the journal.
create table clock (
  one         boolean primary key default true constraint clock_is_one_row check (one),
  -- How far a sandbox is ahead of real time, and the time that it was last set to.
  time_offset interval not null,
  set_to      timestamptz,
  paused      boolean not null constraint paused_clock_is_set check (not paused or set_to is not null),
  stamped     timestamptz,
  -- A step that is due at this time has begun, so later stamps must be past it.
  sealed      timestamptz,
  -- The rows received, counted here because each input holds this row anyway.
  inputs      bigint not null default 0
);

create function house_time() returns timestamptz
  language sql stable
  as 'select case when paused then set_to else statement_timestamp() + time_offset end from clock';

create table tokens (
  id         bigint primary key generated always as identity,
  -- The SHA-256 of the token, which has 256 random bits and so needs no salt.
  hash       bytea not null unique,
  role       text not null constraint token_has_a_role check (role in ('operator', 'member', 'source')),
  subject    text not null constraint token_has_a_subject check (subject <> ''),
  created_by text not null,
  created_at timestamptz not null default now(),
  revoked_by text,
  revoked_at timestamptz
);

-- Who sent each live input, when and why. Its rows are in the journal.
create table submissions (
  id          bigint primary key generated always as identity,
  received_at timestamptz not null,
  kind        text not null,
  role        text not null,
  subject     text not null,
  token       bigint references tokens,
  reason      text not null,
  key         text,
  digest      bytea not null,
  -- It went ahead of a failed step, so received_at is earlier than it came.
  mends       boolean not null default false,
  -- The request's W3C traceparent, or blank.
  trace       text not null default '',
  constraint submissions_once_per_key unique (role, subject, key)
);
create index submissions_by_kind on submissions (kind, id);

alter table journal add submission bigint references submissions;
create index journal_by_submission on journal (submission) where submission is not null;
create index rejects_by_batch on rejects (batch, id);
