-- +goose Up

-- Rows of the journal, counted from 0, that are rejected without being handled. What made them
-- fail need not happen again, so this is as much an input of an audit as the journal is.
create table refusals (
  batch     bigint not null references journal,
  first_row integer not null,
  last_row  integer not null,
  code      text not null,
  message   text not null,
  primary key (batch, last_row)
);

-- The latest unbroken run of attempts at a batch that failed, or have not ended. The times are real ones.
create table attempts (
  batch   bigint primary key,
  -- How far the batch had been handled.
  handled integer not null,
  since   timestamptz not null,
  seen    timestamptz not null,
  -- Blank if none has ended.
  cause   text not null,
  mailed  boolean not null default false
);

-- An operator's order to set a submission aside is a submission too, with no rows.
alter table submissions add sets_aside bigint references submissions;
create unique index submissions_set_aside_once on submissions (sets_aside) where sets_aside is not null;

alter table alerts add cleared boolean not null default false;
