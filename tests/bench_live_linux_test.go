package tests

import (
	"bufio"
	"bytes"
	"io/fs"
	"net/http"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"sync/atomic"
	"testing"
	"time"

	"github.com/novate-clearing/novate/domain/timetable"
	"github.com/novate-clearing/novate/internal/api"
	"github.com/novate-clearing/novate/internal/client"
)

// liveLoad is a sandbox that has a load's reference data, and the load's trades to send it.
type liveLoad struct {
	*server
	header string
	mu     sync.Mutex
	lines  *bufio.Scanner
}

func serveLoad(b *testing.B, trades int64, flags ...string) *liveLoad {
	b.Helper()
	dir := writeLoad(b, trades)
	l := &liveLoad{server: serve(b, nil, b.TempDir(), append(flags, "--clock", tradeDay+" 09:30:00")...)}
	for _, kind := range []string{"members", "securities", "prices"} {
		text, err := os.ReadFile(filepath.Join(dir, kind+".csv"))
		must(b, err)
		// The day's own closes are not known yet.
		rows := slices.DeleteFunc(strings.Split(string(text), "\n"), func(row string) bool { return strings.HasPrefix(row, tradeDay) })
		load(b, l.operator, kind, strings.Join(rows, "\n"))
	}
	file, err := os.Open(filepath.Join(dir, "trades.csv"))
	must(b, err)
	b.Cleanup(func() { must(b, file.Close()) })
	l.lines = bufio.NewScanner(file)
	l.header = string(l.next(1))
	return l
}

// next returns up to so many lines, without their times of receipt.
func (l *liveLoad) next(lines int) (text []byte) {
	l.mu.Lock()
	defer l.mu.Unlock()
	for ; lines > 0 && l.lines.Scan(); lines-- {
		_, row, _ := bytes.Cut(l.lines.Bytes(), []byte(","))
		text = append(append(text, row...), '\n')
	}
	return text
}

// post sends the next trades, and returns how many were booked by the time of the answer.
func (l *liveLoad) post(b *testing.B, trades int) int {
	var receipt api.Receipt
	body := bytes.NewReader(append([]byte(l.header), l.next(trades)...))
	err := l.operator.Do(b.Context(), client.Request{Method: http.MethodPost, Path: "/v1/inputs/trades", Body: body}, client.Into(&receipt))
	if err != nil || receipt.Accepted != trades {
		b.Errorf("sent %d trades, and got %+v, %v", trades, receipt, err)
	}
	return receipt.Accepted
}

// BenchmarkIntradayCheck sends a heavy day quarter by quarter of an hour, and times each check from its workflow's history.
func BenchmarkIntradayCheck(b *testing.B) {
	const quarters = 26
	l := serveLoad(b, heavyDay, "--paused")
	empty := l.megabytes(b)
	for at, i := instant(b, tradeDay+" 09:30:01"), 0; i < quarters; i++ {
		l.post(b, heavyDay/quarters)
		at = at.Add(15 * time.Minute)
		l.setClock(b, at)
	}
	var seconds []float64
	for _, run := range l.history(b, "day/"+tradeDay).runsOf("CheckIntraday") {
		seconds = append(seconds, run.ended.Sub(run.began).Seconds())
	}
	l.setClock(b, instant(b, settlesDay+" 17:00:00"))
	publish(b, map[string]float64{
		"median-s": quantile(seconds, 0.5), "slowest-s": quantile(seconds, 1), "disk-MB/million": (l.megabytes(b) - empty) * 1e6 / heavyDay,
	})
}

// megabytes returns the size of the databases, without their write-ahead log.
func (l *liveLoad) megabytes(b *testing.B) (size float64) {
	must(b, filepath.WalkDir(filepath.Join(l.state, "postgres/data/base"), func(_ string, entry fs.DirEntry, err error) error {
		if err != nil {
			return err
		}
		if info, err := entry.Info(); err == nil {
			size += float64(info.Size()) / 1e6
		}
		return nil
	}))
	return size
}

// BenchmarkPostBatches has four clients send for a minute, in the middle of which an intraday check falls due.
func BenchmarkPostBatches(b *testing.B) {
	l := serveLoad(b, 3*heavyDay)
	due := instant(b, tradeDay+" 10:15:00")
	l.setClock(b, due.Add(-30*time.Second))
	var booked atomic.Int64
	var clients sync.WaitGroup
	began, ahead := time.Now(), time.Until(l.status(b).Now.Time())
	for range 4 {
		clients.Go(func() {
			for time.Since(began) < time.Minute && !b.Failed() {
				booked.Add(int64(l.post(b, 5000)))
			}
		})
	}
	clients.Wait()
	rate := float64(booked.Load()) / time.Since(began).Seconds()

	status := l.status(b)
	check := status.Steps[slices.IndexFunc(status.Steps, func(s api.Step) bool { return s.Name == timetable.IntradayCheck })]
	if check.DoneAt == 0 || status.House.Totals.Trades != booked.Load() {
		b.Fatalf("booked %d trades, but the house has %+v and its first check is %s", booked.Load(), status.House.Totals, check.State)
	}
	run := l.history(b, "day/"+tradeDay).runsOf("CheckIntraday")[0]
	publish(b, map[string]float64{
		"trades/s": rate, "step-start-s": run.began.Add(ahead).Sub(due.Time()).Seconds(), "step-done-s": check.DoneAt.Time().Sub(due.Time()).Seconds(),
	})
}

func BenchmarkPostOneTrade(b *testing.B) {
	const trades = 3000
	l := serveLoad(b, trades)
	l.setClock(b, instant(b, tradeDay+" 10:01:00"))
	var milliseconds []float64
	for range trades {
		began := time.Now()
		l.post(b, 1)
		milliseconds = append(milliseconds, time.Since(began).Seconds()*1000)
	}
	publish(b, map[string]float64{"p50-ms": quantile(milliseconds, 0.5), "p99-ms": quantile(milliseconds, 0.99)})
}

type span struct{ began, ended time.Time }

// runsOf returns when each run of an activity began and ended.
func (all events) runsOf(activity string) (runs []span) {
	for _, e := range all.completions(activity) {
		started := all[e.GetActivityTaskCompletedEventAttributes().GetStartedEventId()-1]
		runs = append(runs, span{started.GetEventTime().AsTime(), e.GetEventTime().AsTime()})
	}
	return runs
}
