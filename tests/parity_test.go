package tests

import (
	"cmp"
	"encoding/json"
	"maps"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/internal/input"
)

// One case has a busy day cycle, and one has rows on the very edge of each deadline. The
// week has calls, a pended order and a default, which would all change if a close were known early.
func TestAPIGivesTheSameReportsAsAReplay(t *testing.T) {
	t.Parallel()
	for _, dir := range []string{"cases/03-allocation", "cases/07-etf-pended", "../examples/week"} {
		t.Run(path.Base(dir), func(t *testing.T) {
			t.Parallel()
			state := t.TempDir()
			files := readReports(t, dir)
			through := cmp.Or(strings.TrimSpace(files["expected/through"]), "2026-03-09")
			want := replay(t, dir, "--through", through)

			rules := files["rules.toml"]
			if files["holdings.csv"] == "" {
				rules += "\n[cns]\nassume_delivery = true\n"
			}
			must(t, os.WriteFile(filepath.Join(state, "rules.toml"), []byte(rules), 0o600))
			opening := instant(t, want.days()[0]+" 00:00:00")
			s := serve(t, nil, state, "--clock", opening.String(), "--paused")

			sendings := sendingsOf(t, files, opening)
			for _, at := range slices.Sorted(maps.Keys(sendings)) {
				s.setClock(t, at)
				for _, sent := range sendings[at] {
					body, err := json.Marshal(sent.rows)
					must(t, err)
					awaitHandled(t, s.operator, submit(t, s.operator, string(sent.kind), string(body)))
				}
			}
			s.setClock(t, (instant(t, through+" 00:00:00").Date() + 1).Start())

			withCodesOnly(t, s.reports(t, want.days()...)).wantSame(t, withCodesOnly(t, want))
		})
	}
}

// sending is the rows of one kind that are received at one instant.
type sending struct {
	kind input.Kind
	rows table
}

// sendingsOf says when to send a scenario's rows: all reference data first, and each event at its time.
func sendingsOf(t *testing.T, files reports, opening calendar.Instant) map[calendar.Instant][]sending {
	t.Helper()
	sendings := map[calendar.Instant][]sending{}
	add := func(kind input.Kind, when func(row map[string]string) calendar.Instant) {
		if files[kind.File()] == "" {
			return
		}
		_, rows := parseTable(t, files[kind.File()])
		groups := map[calendar.Instant]table{}
		for _, row := range rows {
			at := when(row)
			groups[at] = append(groups[at], row)
		}
		for at, rows := range groups {
			sendings[at] = append(sendings[at], sending{kind, rows})
		}
	}
	for _, kind := range []input.Kind{input.Members, input.Securities, input.Prices, input.Baskets} {
		add(kind, func(map[string]string) calendar.Instant { return opening })
	}
	for _, kind := range input.Events {
		add(kind, func(row map[string]string) calendar.Instant { return instant(t, row["received_at"]) })
	}
	return sendings
}

// withCodesOnly cuts the rejects to their codes, since files and lines differ.
func withCodesOnly(t *testing.T, r reports) reports {
	t.Helper()
	for name, text := range r {
		if path.Base(name) == "rejects.csv" {
			_, rows := parseTable(t, text)
			r[name] = rows.canonical(t, []string{"code"})
		}
	}
	return r
}
