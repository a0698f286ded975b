package cli

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"
	"time"

	"github.com/novate-clearing/novate/domain/calendar"
)

// BenchmarkMargin runs the calculator on a national market: 750,000 positions and 2.5 million closes.
func BenchmarkMargin(b *testing.B) {
	const members, securities, days = 150, 10_000, 254
	dice, trading, last := rand.New(rand.NewPCG(1, 1)), calendar.New(nil, nil), calendar.NewDate(2026, time.March, 2)
	var prices, positions strings.Builder
	prices.WriteString("date,symbol,close,volume\n")
	for back := range days {
		day := trading.AddTradingDays(last, -back).String()
		for s := range securities {
			fmt.Fprintf(&prices, "%s,S%d,%.2f,1000000\n", day, s, 50+dice.Float64())
		}
	}
	positions.WriteString("member,symbol,quantity\n")
	for m := range members {
		for s := m % 2; s < securities; s += 2 {
			fmt.Fprintf(&positions, "M%d,S%d,%d\n", m, s, 2*dice.IntN(1000)-999)
		}
	}
	dir := folder(b, map[string]string{"prices.csv": prices.String(), "positions.csv": positions.String()})
	for b.Loop() {
		stdout, _ := novate(b, exitOK, "margin", dir, "--format", "csv")
		if rows := strings.Count(stdout, "\n") - 1; rows != members {
			b.Fatalf("got %d requirements, want %d", rows, members)
		}
	}
}
