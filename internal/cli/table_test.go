package cli

import (
	"strings"
	"testing"
)

func TestTableAlignsByLettersAndNotBytes(t *testing.T) {
	table := newTable("MEMBER", "TRADES", "PAYS")
	table.add("SOCIÉTÉ", figure(1_234_567), dollars(-1_000_05))
	table.add("B", figure(0), dollars(7))
	var out strings.Builder
	if err := table.write(&out); err != nil {
		t.Fatal(err)
	}
	wantText(t, out.String(), `
MEMBER      TRADES       PAYS
SOCIÉTÉ  1,234,567  -1,000.05
B                0       0.07
`)
}

func TestCount(t *testing.T) {
	for _, c := range []struct {
		n          int
		noun, want string
	}{
		{0, "row", "0 rows"},
		{1, "row", "1 row"},
		{1200, "day", "1,200 days"},
		{1, "security", "1 security"},
		{2, "security", "2 securities"},
	} {
		wantText(t, count(c.n, c.noun), c.want)
	}
}
