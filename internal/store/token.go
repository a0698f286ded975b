package store

import (
	"context"
	"crypto/rand"
	"crypto/sha256"
	"encoding/hex"

	"github.com/novate-clearing/novate/domain/access"
	"github.com/novate-clearing/novate/domain/calendar"
)

// Token describes an access token. The books keep only its hash.
type Token struct {
	access.Caller
	CreatedBy string
	CreatedAt calendar.Instant
	RevokedBy string
	RevokedAt calendar.Instant
}

func tokenHash(secret string) []byte {
	sum := sha256.Sum256([]byte(secret))
	return sum[:]
}

// CreateToken makes a token for a role and subject. This is the only time that its secret is known.
func (t *Tx) CreateToken(ctx context.Context, holder, by access.Caller) (secret string, id int64, err error) {
	var random [32]byte
	if _, err := rand.Read(random[:]); err != nil {
		return "", 0, err
	}
	secret = "nvt_" + hex.EncodeToString(random[:])
	id, err = one[int64](ctx, t, `insert into tokens (hash, role, subject, created_by) values ($1, $2, $3, $4) returning id`,
		tokenHash(secret), holder.Role, holder.Subject, by.String())
	return secret, id, err
}

// Authenticate returns the holder of a token, if it is one and has not been revoked.
func (s *Store) Authenticate(ctx context.Context, secret string) (c access.Caller, ok bool, err error) {
	ok, err = found(s.pool.QueryRow(ctx, `select id, role, subject from tokens where hash = $1 and revoked_at is null`, tokenHash(secret)).
		Scan(&c.Token, &c.Role, &c.Subject))
	return c, ok, err
}

const tokenColumns = `id, role, subject, created_by, created_at, coalesce(revoked_by, ''), revoked_at`

func tokenFields(k *Token) []any {
	return []any{&k.Token, &k.Role, &k.Subject, &k.CreatedBy, &k.CreatedAt, &k.RevokedBy, &k.RevokedAt}
}

// Tokens returns a page of the tokens, oldest first.
func (t *Tx) Tokens(ctx context.Context, page Page) ([]Token, error) {
	return list(ctx, t, tokenFields, `select `+tokenColumns+` from tokens order by id offset $1 limit $2`, page.Offset, page.Limit)
}

// RevokeToken ends a token's use for good, and reports whether there is such a token.
func (t *Tx) RevokeToken(ctx context.Context, id int64, by access.Caller) (k Token, ok bool, err error) {
	ok, err = found(t.tx.QueryRow(ctx, `
		update tokens set revoked_by = coalesce(revoked_by, $2), revoked_at = coalesce(revoked_at, now())
		where id = $1 returning `+tokenColumns, id, by.String()).Scan(tokenFields(&k)...))
	return k, ok, err
}
