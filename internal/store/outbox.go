package store

import (
	"context"
	"strings"
	"time"

	"github.com/novate-clearing/novate/domain/access"
	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/domain/notice"
)

// Mail is a notice in the outbox.
type Mail struct {
	ID  int64
	Day calendar.Date
	At  calendar.Instant
	notice.Notice

	// Sent says that every address has it, or that it was written to the mail folder.
	Sent     bool
	Attempts int
	// LastError is why the latest attempt failed. It is blank once nothing is left to try.
	LastError string
	// Refusal has a line for each address that has been given up.
	Refusal string
}

const mailColumns = `id, business_day, noticed_at, member, subject, body, sent_at is not null and refused = '{}', attempts, last_error, refusal`

func mailFields(m *Mail) []any {
	return []any{&m.ID, &m.Day, &m.At, &m.To, &m.Subject, &m.Body, &m.Sent, &m.Attempts, &m.LastError, &m.Refusal}
}

// Queue puts notices in the outbox, addressed to their members' present contacts.
func (t *Tx) Queue(ctx context.Context, day calendar.Date, at calendar.Instant, notices []notice.Notice) error {
	if len(notices) == 0 {
		return nil
	}
	var members, subjects, bodies []string
	for _, n := range notices {
		members = append(members, storable(string(n.To)))
		subjects = append(subjects, storable(n.Subject))
		bodies = append(bodies, storable(n.Body))
	}
	return t.exec(ctx, `
		insert into outbox (business_day, noticed_at, member, addresses, subject, body)
		select $1, $2, n.member, coalesce(m.emails, '{}'), n.subject, n.body
		from unnest($3::text[], $4::text[], $5::text[]) with ordinality as n (member, subject, body, place)
		left join members m on m.member = n.member
		order by n.place`,
		day, at, members, subjects, bodies)
}

// storable replaces the bytes that PostgreSQL refuses in text, so that what a
// notice quotes cannot fail the transaction that queues it.
func storable(text string) string {
	const replacement = "\uFFFD"
	return strings.ReplaceAll(strings.ToValidUTF8(text, replacement), "\x00", replacement)
}

// Notices returns a page of the viewer's mail, newest first.
func (t *Tx) Notices(ctx context.Context, viewer access.Caller, page Page) ([]Mail, error) {
	return list(ctx, t, mailFields, `
		select `+mailColumns+` from outbox where @all or member = @member
		order by id desc offset @offset limit @limit`, viewing(viewer, 0, page))
}

// UnsentMail counts the mails that are still being tried.
func (t *Tx) UnsentMail(ctx context.Context) (int, error) {
	return one[int](ctx, t, `select count(*) from outbox where sent_at is null`)
}

// Outgoing is a mail with what its sender needs to know.
type Outgoing struct {
	Mail
	// MessageID is unique across installations, and the same at every attempt.
	MessageID string
	// Addresses are the member's contacts when the mail was queued.
	Addresses []string
	// Settled lists the addresses that earlier attempts reached or gave up.
	Settled []string
	// Deferrals counts the attempts that ended in DeferMail.
	Deferrals int
}

// ClaimMail returns the mail that has been due longest, if there is one apart from except, and keeps
// other senders from it for a time. It is not a lock, because a mail server may take minutes to answer.
func (t *Tx) ClaimMail(ctx context.Context, length time.Duration, except []int64) (m Outgoing, ok bool, err error) {
	ok, err = found(t.tx.QueryRow(ctx, `
		update outbox set due_at = clock_timestamp() + $1::interval
		where id = (select id from outbox
		            where sent_at is null and due_at <= now() and id <> all(coalesce($2::bigint[], '{}'))
		            order by due_at, id limit 1
		            for update skip locked)
		returning `+mailColumns+`, message_id::text, addresses, reached || refused, deferrals`, length, except).
		Scan(append(mailFields(&m.Mail), &m.MessageID, &m.Addresses, &m.Settled, &m.Deferrals)...))
	return m, ok, err
}

// RenewMailClaim keeps other senders from a mail for longer.
func (t *Tx) RenewMailClaim(ctx context.Context, id int64, length time.Duration) error {
	return t.exec(ctx, `update outbox set due_at = clock_timestamp() + $2::interval where id = $1`, id, length)
}

// MarkMailReached records that the server has taken a mail for an address.
func (t *Tx) MarkMailReached(ctx context.Context, id int64, address string) error {
	return t.exec(ctx, `update outbox set reached = reached || $2::text where id = $1`, id, address)
}

// MarkMailRefused records that an address is not to be tried again.
func (t *Tx) MarkMailRefused(ctx context.Context, id int64, address string, cause error) error {
	return t.exec(ctx, `
		update outbox set refused = refused || $2::text, refusal = concat_ws(E'\n', nullif(refusal, ''), $3::text)
		where id = $1`,
		id, address, storable(cause.Error()))
}

// FinishMail records the attempt that left nothing to try.
func (t *Tx) FinishMail(ctx context.Context, id int64) error {
	return t.exec(ctx, `update outbox set attempts = attempts + 1, last_error = '', sent_at = clock_timestamp() where id = $1`, id)
}

// PostponeMail records an attempt that failed, and makes the mail due again after wait.
func (t *Tx) PostponeMail(ctx context.Context, id int64, cause error, wait time.Duration) error {
	return t.exec(ctx, `
		update outbox set attempts = attempts + 1, last_error = $2, due_at = clock_timestamp() + $3::interval
		where id = $1`,
		id, storable(cause.Error()), wait)
}

// DeferMail is PostponeMail for a mail that the server would not take just now.
func (t *Tx) DeferMail(ctx context.Context, id int64, cause error, wait time.Duration) error {
	if err := t.PostponeMail(ctx, id, cause, wait); err != nil {
		return err
	}
	return t.exec(ctx, `update outbox set deferrals = deferrals + 1 where id = $1`, id)
}
