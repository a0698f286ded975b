package activities_test

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"github.com/jackc/pgx/v5"

	"github.com/novate-clearing/novate/domain/access"
	"github.com/novate-clearing/novate/internal/store"
	"github.com/novate-clearing/novate/internal/tabular"
)

// report returns a report's rows, each with its first columns joined by commas: all of them if columns is zero.
func (h *house) report(day, name string, columns int) []string {
	h.t.Helper()
	return h.reportFor(access.House, day, name, columns)
}

func (h *house) reportFor(viewer access.Caller, day, name string, columns int) (lines []string) {
	h.t.Helper()
	h.check(h.books.View(h.t.Context(), func(tx *store.Tx) error {
		rows, err := tx.Report(h.t.Context(), name, h.date(day), viewer, store.Page{})
		if err != nil {
			return err
		}
		for cells := rows.Next(); cells != nil; cells = rows.Next() {
			if columns > 0 {
				cells = cells[:columns]
			}
			lines = append(lines, strings.Join(cells, ","))
		}
		return rows.Close()
	}))
	return lines
}

// wantReport checks all of a report's rows, in as many columns as the first wanted row has.
func (h *house) wantReport(day, name string, rows ...string) {
	h.t.Helper()
	h.wantReportFor(access.House, day, name, rows...)
}

func (h *house) wantReportFor(viewer access.Caller, day, name string, rows ...string) {
	h.t.Helper()
	columns := 0
	if len(rows) > 0 {
		columns = strings.Count(rows[0], ",") + 1
	}
	got, want := strings.Join(h.reportFor(viewer, day, name, columns), "\n"), week.Replace(strings.Join(rows, "\n"))
	if got != want {
		h.t.Errorf("%s on %s:\n%s\nwant:\n%s", name, day, got, want)
	}
}

// columns returns a report's rows, each with the named columns joined by commas.
func (h *house) columns(day, name, columns string) (lines []string) {
	h.t.Helper()
	h.check(h.books.View(h.t.Context(), func(tx *store.Tx) error {
		rows, err := tx.Report(h.t.Context(), name, h.date(day), access.House, store.Page{})
		if err != nil {
			return err
		}
		for cells := rows.Next(); cells != nil; cells = rows.Next() {
			var picked []string
			for column := range strings.SplitSeq(columns, ",") {
				picked = append(picked, cells[slices.IndexFunc(rows.Columns, func(c tabular.Column) bool { return c.Name == column })])
			}
			lines = append(lines, strings.Join(picked, ","))
		}
		return rows.Close()
	}))
	return lines
}

func (h *house) wantColumns(day, name, columns string, want ...string) {
	h.t.Helper()
	if got := h.columns(day, name, columns); !slices.Equal(got, want) {
		h.t.Errorf("%s of %s on %s:\n%s\nwant:\n%s", columns, name, day, strings.Join(got, "\n"), strings.Join(want, "\n"))
	}
}

func (h *house) alerts(day string) (alerts []store.Alert) {
	h.t.Helper()
	h.check(h.books.View(h.t.Context(), func(tx *store.Tx) (err error) {
		alerts, err = tx.Alerts(h.t.Context(), h.date(day))
		return err
	}))
	return alerts
}

// wantMail checks the mail whose subject has a phrase, oldest first, each as "TIME RECIPIENT". It returns their bodies.
func (h *house) wantMail(phrase string, want ...string) (bodies []string) {
	h.t.Helper()
	var got []string
	h.check(h.books.View(h.t.Context(), func(tx *store.Tx) error {
		mails, err := tx.Notices(h.t.Context(), access.House, store.Page{})
		for _, m := range slices.Backward(mails) {
			if strings.Contains(m.Subject, phrase) {
				got = append(got, m.At.Time().Format("Mon 15:04 ")+string(cmp.Or(m.To, "operators")))
				bodies = append(bodies, m.Body)
			}
		}
		return err
	}))
	if !slices.Equal(got, want) {
		h.t.Fatalf("mail about %q went to %q, want %q", phrase, got, want)
	}
	return bodies
}

func (h *house) wantPhrase(text, phrase string) {
	h.t.Helper()
	if !strings.Contains(text, week.Replace(phrase)) {
		h.t.Errorf("want %q in\n%s", phrase, text)
	}
}

// sql goes behind the store's back, and returns the one column of text that the statement selects, if any.
func (h *house) sql(statement string) []string {
	h.t.Helper()
	conn, err := pgx.Connect(h.t.Context(), h.url)
	h.check(err)
	defer conn.Close(h.t.Context())
	rows, _ := conn.Query(h.t.Context(), statement)
	values, err := pgx.CollectRows(rows, pgx.RowTo[string])
	h.check(err)
	return values
}

// dump returns the rows of every table but the alerts and their mail, less serial numbers and readings of the real clock.
func (h *house) dump() map[string]int {
	h.t.Helper()
	selects := h.sql(`
		select format($$select %L || (to_jsonb(t) - '{id,created_at,done_at,scenario}'::text[])::text from %1$I t$$, tablename)
		from pg_tables where schemaname = current_schema() and tablename not in ('alerts', 'outbox', 'schema_versions')`)
	selects = append(selects, `select 'outbox' || (noticed_at, member, subject, body)::text from outbox where subject <> 'Clearing has stopped'`)
	counts := map[string]int{}
	for _, row := range h.sql(strings.Join(selects, " union all ")) {
		counts[row]++
	}
	return counts
}

// wantBooks checks that the books hold what an earlier dump, or another house's, did.
func (h *house) wantBooks(want map[string]int) {
	h.t.Helper()
	got := h.dump()
	all := maps.Clone(got)
	maps.Copy(all, want)
	for _, row := range slices.Sorted(maps.Keys(all)) {
		if got[row] != want[row] {
			h.t.Errorf("%d rows, want %d, of %s", got[row], want[row], row)
		}
	}
}
