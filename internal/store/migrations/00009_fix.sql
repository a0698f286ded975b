-- +goose Up

-- A FIX session belongs to a token, so that no other can reach its numbers.
create table fix_sessions (
  id       bigint primary key generated always as identity,
  token    bigint not null references tokens,
  sender   text not null,
  -- Counts the logons. Only the latest may write, whichever server it came to.
  logon    bigint not null default 1,
  -- Every report before next_in is in the journal, and its answer in fix_sent.
  next_in  bigint not null default 1,
  next_out bigint not null default 1,
  constraint fix_sessions_once_per_sender unique (token, sender)
);

-- Answers that the sender may ask for again: a row for those that were saved together.
create table fix_sent (
  session     bigint not null references fix_sessions,
  last_number bigint not null,
  sent_at     timestamptz not null default now(),
  numbers     bigint[] not null,
  messages    bytea[] not null,
  primary key (session, last_number)
);
