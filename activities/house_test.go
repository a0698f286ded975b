package activities_test

import (
	"cmp"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/novate-clearing/novate/activities"
	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/domain/settings"
	"github.com/novate-clearing/novate/internal/input"
	"github.com/novate-clearing/novate/internal/pgtest"
	"github.com/novate-clearing/novate/internal/store"
	"github.com/novate-clearing/novate/internal/tabular"
	"github.com/novate-clearing/novate/internal/walk"
)

func TestMain(m *testing.M) { os.Exit(pgtest.Main(m)) }

// week spells out the days that tests name, in inputs, times and reports alike. Books open on Mon.
var week = strings.NewReplacer(
	"Fri", "2026-02-27", "Mon", "2026-03-02", "Tue", "2026-03-03", "Wed", "2026-03-04", "Thu", "2026-03-05")

// house is an installation on its own database, with the test in place of the workflows.
//
//	h := newHouse(t)
//	h.receive(trades("Mon 10:00:00,NYSE,T1,Mon,KILN,A,B,100,20"))
//	h.mustRun("Tue 16:30:00")
//	h.wantReport("Tue", "positions", "A,KILN,100,1,20.00,2000.00", ...)
type house struct {
	t      testing.TB
	url    string
	books  *store.Store
	do     *activities.Activities
	walker walk.Walker

	// stutter has every activity run twice at once. reruns runs each once more.
	stutter bool
	reruns  []func() error
}

// newHouse installs a replay with a few members and securities. Each setting is a line of rules.toml.
func newHouse(t testing.TB, setting ...string) *house {
	t.Helper()
	return install(t, t.Name(), setting...)
}

// install starts the books of a scenario, or live ones if that is blank.
func install(t testing.TB, scenario string, setting ...string) *house {
	t.Helper()
	h := &house{t: t, url: pgtest.URL(t)}
	rules, err := settings.Default().With("rules.toml", []byte(strings.Join(setting, "\n")))
	h.check(err)
	h.books, err = store.Open(t.Context(), h.url)
	h.check(err)
	t.Cleanup(h.books.Close)
	h.do = activities.New(h.books, nil)
	h.walker = walk.Walker{Do: h.do, Around: h.around}

	h.check(h.books.Update(t.Context(), func(tx *store.Tx) error {
		_, err := tx.Install(t.Context(), store.Installation{Scenario: scenario, FirstDay: h.date("Mon")}, rules)
		return err
	}))
	h.receive(
		table(input.Members, "member")("A", "B", "C", "D"),
		table(input.Securities, "symbol,eligibility")("KILN,cns", "LOOM,cns", "MOAT,balance_order"))
	return h
}

func (h *house) check(err error) {
	h.t.Helper()
	if err != nil {
		h.t.Fatal(err)
	}
}

func (h *house) date(text string) calendar.Date {
	h.t.Helper()
	date, err := calendar.ParseDate(week.Replace(text))
	h.check(err)
	return date
}

func (h *house) instant(text string) calendar.Instant {
	h.t.Helper()
	at, err := calendar.ParseInstant(week.Replace(text))
	h.check(err)
	return at
}

// file is the text of one input file.
type file struct {
	kind input.Kind
	csv  string
}

// table returns a maker of files with the given header. A row may stop short of it.
func table(kind input.Kind, header string) func(rows ...string) file {
	return func(rows ...string) file {
		return file{kind, week.Replace(header + "\n" + strings.Join(rows, "\n") + "\n")}
	}
}

var (
	prices       = table(input.Prices, "date,cusip,close")
	holdings     = table(input.Holdings, "received_at,member,cusip,quantity")
	trades       = table(input.Trades, "received_at,source,trade_id,trade_date,cusip,buyer,seller,quantity,price,settlement_date,reverses")
	instructions = table(input.Instructions, "received_at,member,cusip,instruction,date,quantity,level,cycle")
	baskets      = table(input.Baskets, "date,etf,component,quantity,basket")
	orders       = table(input.ETFOrders,
		"received_at,agent,order_id,trade_date,participant,etf,side,units,basket,cash,fee,settlement_date,action,original_id")
	decisions = table(input.ETFDecisions, "received_at,agent,order_id,decision")
)

// receive journals the files as one batch, in order of receipt. Reference data counts as there from the start.
func (h *house) receive(files ...file) {
	h.t.Helper()
	var rows []input.Row
	for _, f := range files {
		rows = append(rows, h.read(f)...)
	}
	slices.SortStableFunc(rows, func(x, y input.Row) int { return cmp.Compare(x.ReceivedAt, y.ReceivedAt) })
	h.journal(rows...)
}

// receiveAt journals reference data that comes while the books are running.
func (h *house) receiveAt(when string, f file) {
	h.t.Helper()
	rows := h.read(f)
	for i := range rows {
		rows[i].ReceivedAt = h.instant(when)
	}
	h.journal(rows...)
}

func (h *house) journal(rows ...input.Row) {
	h.t.Helper()
	var batch input.Batch
	for _, row := range rows {
		batch.Add(row)
	}
	h.check(h.books.Update(h.t.Context(), func(tx *store.Tx) error {
		return tx.Append(h.t.Context(), store.Batch{ReceivedAt: batch.First, Rows: batch.Rows, Body: batch.Pack()}, store.Submission{})
	}))
}

// change journals a change of settings.
func (h *house) change(at, toml string) {
	h.t.Helper()
	h.journal(input.Row{Kind: input.Settings, ReceivedAt: h.instant(at), File: "settings", Row: tabular.Row{Line: 1, Cells: []string{toml}}})
}

func (h *house) read(f file) (rows []input.Row) {
	h.t.Helper()
	name, schema := string(f.kind)+".csv", f.kind.Schema()
	stamped := slices.Contains(input.Events, f.kind)
	if stamped {
		schema = slices.Concat(tabular.Schema{input.ReceivedAt}, schema)
	}
	r, err := tabular.NewReader(name, strings.NewReader(f.csv), schema)
	h.check(err)
	defer r.Close()
	for row, err := range input.Rows(f.kind, name, r) {
		h.check(err)
		row.Cells, row.ReceivedAt = slices.Clone(row.Cells), h.date("Mon").Start()
		if stamped {
			row.ReceivedAt, row.Cells = h.instant(row.Cells[0]), row.Cells[1:]
		}
		rows = append(rows, row)
	}
	return rows
}
