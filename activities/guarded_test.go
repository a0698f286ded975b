package activities

import (
	"errors"
	"testing"

	"github.com/novate-clearing/novate/domain/breach"
	"github.com/novate-clearing/novate/domain/money"
	"github.com/novate-clearing/novate/domain/reject"
)

func TestWhichFailuresAreARows(t *testing.T) {
	t.Parallel()
	for name, tt := range map[string]struct {
		do   func() error
		want reject.Code
	}{
		"an overflow": {func() error { panic(money.ErrOverflow) }, reject.TooLarge},
		"a panic":     {func() error { panic("index out of range") }, reject.CannotBook},
		"a breach":    {func() error { return breach.Errorf("KILN sums to 1") }, ""},
		"an outage":   {func() error { return errors.New("connection reset") }, ""},
	} {
		if r, ofRow := refusalFor(guarded(tt.do)); r.Code != tt.want || ofRow != (tt.want != "") {
			t.Errorf("%s: got %q, %t", name, r.Code, ofRow)
		}
	}
}
