-- +goose Up

-- A session is as good as its token, and ends with it. Only hashes are kept.
create table sessions (
  hash       bytea primary key,
  kind       text not null,
  token      bigint not null references tokens,
  expires_at timestamptz not null
);

-- Why the latest attempt at a step failed.
alter table steps add failure text not null default '';
-- The step is not being tried again, and waits for an operator.
alter table steps add halted boolean not null default false;
