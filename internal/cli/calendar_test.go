package cli

import "testing"

func TestCalendarAroundColumbusDay(t *testing.T) {
	stdout, _ := novate(t, exitOK, "calendar", "2026-10-09", "2026-10-13")
	wantText(t, stdout, `
date,trading,settlement,regular_settlement
2026-10-09,yes,yes,2026-10-13
2026-10-10,no,no,
2026-10-11,no,no,
2026-10-12,yes,no,2026-10-13
2026-10-13,yes,yes,2026-10-14
`)
}

func TestCalendarWithClosures(t *testing.T) {
	rules := rulesFile(t, "[calendar]\nno_trading = [2026-03-03]\nno_settlement = [2026-03-04]\n")
	stdout, _ := novate(t, exitOK, "calendar", "2026-03-02", "2026-03-04", "--rules", rules)
	wantText(t, stdout, `
date,trading,settlement,regular_settlement
2026-03-02,yes,yes,2026-03-03
2026-03-03,no,yes,
2026-03-04,yes,no,2026-03-05
`)
}
