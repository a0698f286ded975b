package store_test

import (
	"context"
	"errors"
	"slices"
	"testing"
	"time"

	"github.com/novate-clearing/novate/domain/access"
	"github.com/novate-clearing/novate/domain/member"
	"github.com/novate-clearing/novate/domain/notice"
	"github.com/novate-clearing/novate/internal/store"
)

func TestOutbox(t *testing.T) {
	books, ctx := open(t), t.Context()
	notices := []notice.Notice{{To: "AGNT", Subject: "one", Body: "a\x00b\xff"}, {Subject: "two"}, {To: "AGNT", Subject: "three"}}
	setEmail := func(tx *store.Tx, email string) error {
		return tx.SaveMembers(ctx, []member.Member{{ID: "AGNT", Emails: []string{email}}})
	}
	check(t, books.Update(ctx, func(tx *store.Tx) error {
		return errors.Join(setEmail(tx, "then@agent.example"), tx.Queue(ctx, monday, monday.Start(), notices), setEmail(tx, "now@agent.example"))
	}))
	undo := errors.New("undo")
	if err := books.Update(ctx, func(tx *store.Tx) error {
		check(t, tx.Queue(ctx, monday, monday.Start(), notices))
		return undo
	}); !errors.Is(err, undo) {
		t.Fatal(err)
	}

	for _, c := range []struct {
		viewer access.Caller
		page   store.Page
		want   []string
	}{
		{access.House, store.Page{}, []string{"three", "two", "one"}},
		{access.House, store.Page{Offset: 1, Limit: 1}, []string{"two"}},
		{access.Caller{Role: access.Member, Subject: "AGNT"}, store.Page{}, []string{"three", "one"}},
		{access.Caller{Role: access.Member, Subject: "BANK"}, store.Page{}, nil},
		{access.Caller{Role: access.Source, Subject: "AGNT"}, store.Page{}, nil},
	} {
		mails, err := store.Get(ctx, books, func(tx *store.Tx, ctx context.Context) ([]store.Mail, error) {
			return tx.Notices(ctx, c.viewer, c.page)
		})
		check(t, err)
		var got []string
		for _, m := range mails {
			got = append(got, m.Subject)
		}
		if !slices.Equal(got, c.want) {
			t.Errorf("%+v: got %v", c, got)
		}
	}

	check(t, books.Update(ctx, func(tx *store.Tx) error {
		first, _, err := tx.ClaimMail(ctx, time.Hour, nil)
		check(t, err)
		want := store.Mail{ID: 1, Day: monday, At: monday.Start(), Notice: notice.Notice{To: "AGNT", Subject: "one", Body: "a\uFFFDb\uFFFD"}}
		if first.Mail != want || !slices.Equal(first.Addresses, []string{"then@agent.example"}) {
			t.Errorf("claimed %+v, want %+v at the address it was queued with", first, want)
		}
		check(t, books.Update(ctx, func(other *store.Tx) error {
			second, _, err := other.ClaimMail(ctx, time.Hour, nil)
			if err != nil || second.Subject != "two" {
				t.Fatalf("a second sender claimed %+v (%v)", second, err)
			}
			return other.FinishMail(ctx, second.ID)
		}))
		return tx.PostponeMail(ctx, first.ID, errors.New("busy"), time.Hour)
	}))
	check(t, books.Update(ctx, func(tx *store.Tx) error {
		next, _, err := tx.ClaimMail(ctx, time.Hour, nil)
		check(t, err)
		unsent, err := tx.UnsentMail(ctx)
		if next.Subject != "three" || unsent != 2 {
			t.Errorf("next is %q of %d unsent, want three of 2", next.Subject, unsent)
		}
		return err
	}))
}
