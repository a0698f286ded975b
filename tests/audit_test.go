package tests

import (
	"regexp"
	"testing"
)

func TestAuditCatchesOneAlteredAmount(t *testing.T) {
	t.Parallel()
	state := t.TempDir()
	replay(t, week, "--data", state, "--through", "2026-03-04")
	clean := novate(t, "audit", "--data", state)
	clean.wantStatus(t, 0)
	wantPhrases(t, clean.stdout, "2026-03-02  agrees", "2026-03-03  agrees", "2026-03-04  agrees")
	novate(t, "audit", "--data", state, "--date", "2026-03-05").wantStatus(t, 2, "choose one from 2026-03-02 to 2026-03-04")
	novate(t, "audit", "--data", t.TempDir()).wantStatus(t, 2, "holds no database")

	serve(t, nil, state)
	var stored, right string
	must(t, connectToBooks(t, state).QueryRow(t.Context(), `
		update contracts set amount_cents = amount_cents + 1
		where number = (select min(number) from contracts where booked_on = '2026-03-03')
		returning dollars(amount_cents)::text, dollars(amount_cents - 1)::text`).Scan(&stored, &right))

	caught := novate(t, "audit", "--data", state)
	caught.wantStatus(t, 1, "differ from their inputs on 1 day")
	wantPhrases(t, caught.stdout, "2026-03-02  agrees", "2026-03-03  DIFFERS in contracts", "2026-03-04  agrees")
	if !regexp.MustCompile(`stored .*,` + stored + `,.*\n  recomputed .*,` + right + `,`).MatchString(caught.stdout) {
		t.Errorf("want %s beside %s in:\n%s", stored, right, caught.stdout)
	}
}
