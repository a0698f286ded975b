package etf_test

import (
	"testing"

	"github.com/novate-clearing/novate/domain/etf"
	"github.com/novate-clearing/novate/domain/reject"
)

func TestCycleEdges(t *testing.T) {
	for _, tt := range []struct {
		clock string
		cycle etf.Cycle
		held  bool
	}{
		{"00:00:00", "", false},
		{"00:29:59.999999", "", false},
		{"00:30:00", etf.Intraday, false},
		{"14:00:00", etf.Intraday, false},
		{"14:00:00.000001", etf.Primary, false},
		{"20:00:00", etf.Primary, false},
		{"20:00:00.000001", etf.Supplemental, true},
		{"20:59:59.999999", etf.Supplemental, true},
		{"21:00:00", etf.Supplemental, false},
		{"23:30:00", etf.Supplemental, false},
		{"23:30:00.000001", "", false},
	} {
		c, received := newDesk(t).checker(), at(monday, tt.clock)
		o, err := c.Take(creation("O"), received)
		if o.Cycle != tt.cycle || (err != nil) != (tt.cycle == "") || c.Hours.Holds(received) != tt.held {
			t.Errorf("%s: got the cycle %q, held %t, %v", tt.clock, o.Cycle, c.Hours.Holds(received), err)
		}
	}
}

func TestAWeekendsOrderFindsMondaysCyclesClosed(t *testing.T) {
	d, saturday := newDesk(t), at(monday-2, "10:00:00")
	o, err := d.checker().Take(creation("O"), saturday)
	if d.code(err) != reject.CycleClosed || o.Day != monday || o.TransactionTime != saturday {
		t.Errorf("got %+v, %v", o, err)
	}
}
