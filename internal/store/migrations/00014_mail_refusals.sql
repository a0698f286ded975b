-- +goose Up

-- A mail is finished, and has a sent_at, once every address is reached or refused.
alter table outbox
  -- The addresses that the mail server has turned down for good, and what it said.
  add column refused   text[] not null default '{}',
  add column refusal   text not null default '',
  -- The attempts that the server put off, as against those that did not reach it.
  add column deferrals integer not null default 0;
