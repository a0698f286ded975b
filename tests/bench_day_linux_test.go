package tests

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/jackc/pgx/v5"

	"github.com/novate-clearing/novate/internal/generate"
	"github.com/novate-clearing/novate/internal/postgres"
)

const (
	heavyDay   = 5_000_000
	tradeDay   = "2026-03-02"
	settlesDay = "2026-03-03"
)

func writeLoad(b *testing.B, trades int64) (dir string) {
	b.Helper()
	dir = b.TempDir()
	must(b, generate.WriteLoad(dir, trades))
	return dir
}

// BenchmarkHeavyDay times novate run beside plain SQL, which must come to the same money.
func BenchmarkHeavyDay(b *testing.B) {
	dir := writeLoad(b, heavyDay)
	var ratios, runs, baselines []float64
	var peak float64
	for range 3 * b.N {
		baseline, owed := sqlBaseline(b, dir)
		run := clearLoad(b, dir)
		for _, line := range owed {
			member, amount, _ := strings.Cut(line, ",")
			if !slices.ContainsFunc(run.settlement, func(l string) bool { return strings.HasPrefix(l, member+",") && strings.HasSuffix(l, ","+amount) }) {
				b.Errorf("%s does not settle %s", member, amount)
			}
		}
		ratios, runs, baselines = append(ratios, run.seconds/baseline), append(runs, run.seconds), append(baselines, baseline)
		peak = max(peak, run.peakMB)
	}
	publish(b, map[string]float64{
		"run/baseline": quantile(ratios, 0.5), "run-s": quantile(runs, 0.5), "baseline-s": quantile(baselines, 0.5),
		"ns/trade": quantile(runs, 0.5) * 1e9 / heavyDay, "peak-MB": peak,
	})
}

// BenchmarkTenfoldDay shows how the time per trade and the memory grow. It needs 30 GB of disk.
func BenchmarkTenfoldDay(b *testing.B) {
	small, large := clearLoad(b, writeLoad(b, heavyDay)), clearLoad(b, writeLoad(b, 10*heavyDay))
	publish(b, map[string]float64{
		"per-trade-50M/5M": large.seconds / 10 / small.seconds, "run-s": large.seconds,
		"ns/trade": large.seconds * 1e8 / heavyDay, "peak-MB": large.peakMB,
	})
}

// BenchmarkUntidyDay has what the heavy day lacks: resends and reversals in every batch, holdings, fails, bonds and ETF orders.
func BenchmarkUntidyDay(b *testing.B) {
	dir := b.TempDir()
	_, err := generate.Write(dir, generate.Options{Trades: heavyDay, Days: 1, Seed: 1})
	must(b, err)
	run := clearLoad(b, dir)
	publish(b, map[string]float64{"run-s": run.seconds, "ns/trade": run.seconds * 1e9 / heavyDay, "peak-MB": run.peakMB})
}

type cleared struct {
	seconds, peakMB float64
	settlement      []string
}

func clearLoad(b *testing.B, dir string) (c cleared) {
	b.Helper()
	out, began := b.TempDir(), time.Now()
	p := start(b, nil, "run", dir, "--out", out, "--through", settlesDay, "--skip", "contracts,trade_summary")
	// The kernel's account at exit would take in PostgreSQL, which is a child.
	for running := true; running; {
		select {
		case <-p.ended:
			running = false
		case <-time.After(200 * time.Millisecond):
			c.peakMB = max(c.peakMB, peakMB(p.cmd.Process.Pid))
		}
	}
	c.seconds = time.Since(began).Seconds()
	p.wait().wantStatus(b, 0)
	text, err := os.ReadFile(filepath.Join(out, settlesDay, "settlement.csv"))
	must(b, err)
	c.settlement = strings.Fields(string(text))
	return c
}

// peakMB returns a process's greatest resident size so far, or zero if it has ended.
func peakMB(pid int) float64 {
	status, _ := os.ReadFile(fmt.Sprintf("/proc/%d/status", pid))
	_, rest, _ := strings.Cut(string(status), "VmHWM:")
	var kilobytes float64
	_, _ = fmt.Sscan(rest, &kilobytes)
	return kilobytes * 1024 / 1e6
}

// sqlBaseline does what a back office would without Novate: it copies the trades under a primary
// key, and nets them. It returns the seconds that those two took, and "member,amount" for each member.
func sqlBaseline(b *testing.B, dir string) (seconds float64, owed []string) {
	b.Helper()
	ctx, home := b.Context(), b.TempDir()
	cluster, err := postgres.Start(ctx, postgres.Options{Dir: home, Temporary: true})
	must(b, err)
	defer func() {
		must(b, cluster.Stop())
		must(b, os.RemoveAll(home))
	}()
	conn, err := pgx.Connect(ctx, cluster.URL("postgres"))
	must(b, err)
	defer conn.Close(ctx)
	trades, err := os.Open(filepath.Join(dir, "trades.csv"))
	must(b, err)
	defer trades.Close()

	began := time.Now()
	_, err = conn.Exec(ctx, `
		set work_mem = '256MB';
		create table trades (
		  received_at timestamp, source text, trade_id text, trade_date date, cusip text, buyer text, seller text,
		  quantity bigint, price numeric, primary key (trade_date, source, trade_id))`)
	must(b, err)
	_, err = conn.PgConn().CopyFrom(ctx, trades, `copy trades from stdin (format csv, header)`)
	must(b, err)
	_, err = conn.Exec(ctx, `
		create table nets as
		select member, cusip, sum(bought) as quantity, sum(round(bought * price, 2)) as amount
		from trades, lateral (values (buyer, quantity), (seller, -quantity)) sides (member, bought)
		group by member, cusip`)
	must(b, err)
	seconds = time.Since(began).Seconds()

	must(b, conn.QueryRow(ctx, `
		select array_agg(line) from (select member || ',' || sum(amount) as line from nets group by member) m`).Scan(&owed))
	return seconds, owed
}

func publish(b *testing.B, figures map[string]float64) {
	b.ReportMetric(0, "ns/op") // most of it is the setting up
	for unit, figure := range figures {
		b.ReportMetric(figure, unit)
	}
}

func quantile(values []float64, q float64) float64 {
	return slices.Sorted(slices.Values(values))[int(q*float64(len(values)-1)+0.5)]
}
