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
	// LastError is why the latest attempt failed. It is blank once the mail is sent.
	LastError string
}

const mailColumns = `id, business_day, noticed_at, member, subject, body, sent_at is not null, attempts, last_error`

func mailFields(m *Mail) []any {
	return []any{&m.ID, &m.Day, &m.At, &m.To, &m.Subject, &m.Body, &m.Sent, &m.Attempts, &m.LastError}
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

// UnsentMail counts the mails that have yet to reach someone.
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
	// Reached lists the addresses that earlier attempts delivered to.
	Reached []string
}

// ClaimMail returns the mail that has been due longest, if there is one, and
// keeps other senders from it until the transaction ends.
func (t *Tx) ClaimMail(ctx context.Context) (m Outgoing, ok bool, err error) {
	ok, err = found(t.tx.QueryRow(ctx, `
		select `+mailColumns+`, message_id::text, addresses, reached from outbox
		where sent_at is null and due_at <= now()
		order by due_at, id limit 1
		for update skip locked`).
		Scan(append(mailFields(&m.Mail), &m.MessageID, &m.Addresses, &m.Reached)...))
	return m, ok, err
}

// MarkMailSent records the attempt that completed a mail.
func (t *Tx) MarkMailSent(ctx context.Context, id int64, reached []string) error {
	return t.exec(ctx, `
		update outbox set attempts = attempts + 1, reached = reached || $2::text[],
		                  last_error = '', sent_at = clock_timestamp()
		where id = $1`,
		id, reached)
}

// PostponeMail records an attempt that reached some addresses or none, and
// makes the mail due again after wait.
func (t *Tx) PostponeMail(ctx context.Context, id int64, reached []string, cause error, wait time.Duration) error {
	return t.exec(ctx, `
		update outbox set attempts = attempts + 1, reached = reached || $2::text[],
		                  last_error = $3, due_at = clock_timestamp() + $4::interval
		where id = $1`,
		id, reached, storable(cause.Error()), wait)
}
