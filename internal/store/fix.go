package store

import (
	"context"
	"errors"
	"time"
)

// errSessionTaken reports that a FIX session has logged on again elsewhere.
var errSessionTaken = errors.New("the session has logged on again over another connection")

// FIXSession is where the sequence numbers of one token's sender stand.
type FIXSession struct {
	ID int64
	// Logon tells this connection from the session's earlier and later ones.
	Logon           int64
	NextIn, NextOut int
}

// FIXMessages are messages that were sent, and their rising sequence numbers.
type FIXMessages struct {
	Numbers  []int
	Messages [][]byte
}

// OpenFIXSession records a logon, and forgets the session's messages that are older than keep.
func (t *Tx) OpenFIXSession(ctx context.Context, token int64, sender string, keep time.Duration) (s FIXSession, err error) {
	err = t.tx.QueryRow(ctx, `
		insert into fix_sessions as s (token, sender) values ($1, $2)
		on conflict (token, sender) do update set logon = s.logon + 1
		returning id, logon, next_in, next_out`, token, sender).Scan(&s.ID, &s.Logon, &s.NextIn, &s.NextOut)
	if err != nil {
		return s, err
	}
	return s, t.exec(ctx, `delete from fix_sent where session = $1 and sent_at < now() - make_interval(secs => $2)`, s.ID, keep.Seconds())
}

// SaveFIXSession records a session's numbers and the messages sent since the
// last save. After a reset of the numbers, it forgets the earlier messages.
func (t *Tx) SaveFIXSession(ctx context.Context, s FIXSession, sent FIXMessages, reset bool) error {
	tag, err := t.tx.Exec(ctx, `update fix_sessions set next_in = $3, next_out = $4 where id = $1 and logon = $2`,
		s.ID, s.Logon, s.NextIn, s.NextOut)
	if err == nil && tag.RowsAffected() == 0 {
		err = errSessionTaken
	}
	if err == nil && reset {
		err = t.exec(ctx, `delete from fix_sent where session = $1`, s.ID)
	}
	if err != nil || len(sent.Numbers) == 0 {
		return err
	}
	return t.exec(ctx, `insert into fix_sent (session, last_number, numbers, messages) values ($1, $2, $3, $4)`,
		s.ID, sent.Numbers[len(sent.Numbers)-1], sent.Numbers, sent.Messages)
}

// FIXSent returns the first saved run of a session's messages that reaches a number: none if there is none.
func (t *Tx) FIXSent(ctx context.Context, session int64, from int) (sent FIXMessages, err error) {
	_, err = found(t.tx.QueryRow(ctx, `
		select numbers, messages from fix_sent where session = $1 and last_number >= $2 order by last_number limit 1`,
		session, from).Scan(&sent.Numbers, &sent.Messages))
	return sent, err
}

// TokenRevoked reports whether a token that was once authenticated has been revoked since.
func (s *Store) TokenRevoked(ctx context.Context, id int64) (revoked bool, err error) {
	err = s.pool.QueryRow(ctx, `select revoked_at is not null from tokens where id = $1`, id).Scan(&revoked)
	return revoked, err
}
