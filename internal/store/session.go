package store

import (
	"context"
	"crypto/rand"
	"time"

	"github.com/novate-clearing/novate/domain/access"
)

// SessionKind says how a session's secret travels.
type SessionKind string

// A link is good for one use, which turns it into a cookie.
const (
	SignInLink SessionKind = "link"
	Cookie     SessionKind = "cookie"
)

// BeginSession returns a secret that stands for the holder's token for some time.
func (s *Store) BeginSession(ctx context.Context, holder access.Caller, kind SessionKind, life time.Duration) (string, error) {
	secret := rand.Text()
	_, err := s.pool.Exec(ctx, `
		with expired as (delete from sessions where expires_at < now())
		insert into sessions values ($1, $2, $3, now() + $4::interval)`, tokenHash(secret), kind, holder.Token, life)
	return secret, err
}

// Session returns whose cookie a secret is, if it has not expired and their token stands.
func (s *Store) Session(ctx context.Context, secret string) (access.Caller, bool, error) {
	return s.holder(ctx, `select * from sessions where hash = $1 and kind = $2`, secret, Cookie)
}

// UseSignInLink is Session for a link, which it uses up.
func (s *Store) UseSignInLink(ctx context.Context, secret string) (access.Caller, bool, error) {
	return s.holder(ctx, `delete from sessions where hash = $1 and kind = $2 returning *`, secret, SignInLink)
}

func (s *Store) holder(ctx context.Context, session, secret string, kind SessionKind) (c access.Caller, ok bool, err error) {
	ok, err = found(s.pool.QueryRow(ctx, `
		with s as (`+session+`)
		select t.id, t.role, t.subject from s join tokens t on t.id = s.token where s.expires_at > now() and t.revoked_at is null`,
		tokenHash(secret), kind).Scan(&c.Token, &c.Role, &c.Subject))
	return c, ok, err
}

// EndSession signs out.
func (s *Store) EndSession(ctx context.Context, secret string) error {
	_, err := s.pool.Exec(ctx, `delete from sessions where hash = $1`, tokenHash(secret))
	return err
}
