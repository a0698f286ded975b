package tests

import (
	"fmt"
	"io"
	"net/http"
	"strings"
	"syscall"
	"testing"

	"github.com/jackc/pgx/v5"

	"github.com/novate-clearing/novate/domain/access"
	"github.com/novate-clearing/novate/domain/reject"
	"github.com/novate-clearing/novate/internal/api"
	"github.com/novate-clearing/novate/internal/client"
)

const tradeColumns = "source,trade_id,trade_date,cusip,buyer,seller,quantity,price\n"

// plant has PostgreSQL run a statement before it stores each row of a table for which a condition holds.
func plant(t *testing.T, books *pgx.Conn, table, condition, statement string) {
	t.Helper()
	_, err := books.Exec(t.Context(), fmt.Sprintf(`
		create function planted_%[1]s() returns trigger language plpgsql as $$begin %[3]s; return new; end$$;
		create trigger planted before insert on %[1]s for each row when (%[2]s) execute function planted_%[1]s()`, table, condition, statement))
	must(t, err)
}

// awaitStuck spares the test most of the real wait, by dating the first failure back.
func (s *server) awaitStuck(t *testing.T, books *pgx.Conn) (stuck *api.Stuck) {
	t.Helper()
	eventually(t, "an attempt is on record", func() bool {
		tag, err := books.Exec(t.Context(), `update attempts set since = since - interval '33 s' where cause <> '' or seen > since`)
		must(t, err)
		return tag.RowsAffected() > 0
	})
	eventually(t, "the submission is stuck", func() bool {
		stuck = s.status(t).House.Stuck
		return stuck != nil
	})
	return stuck
}

// probe asks with no token.
func (s *server) probe(t *testing.T, path string, want int) string {
	t.Helper()
	request, err := http.NewRequestWithContext(t.Context(), http.MethodGet, s.operator.URL+path, nil)
	must(t, err)
	answer, err := http.DefaultClient.Do(request)
	must(t, err)
	defer answer.Body.Close()
	body, err := io.ReadAll(answer.Body)
	if must(t, err); answer.StatusCode != want {
		t.Errorf("%s answered %d %s, want %d", path, answer.StatusCode, body, want)
	}
	return string(body)
}

func noticesAbout(t *testing.T, as client.Client, phrase string) (n int) {
	t.Helper()
	for _, notice := range get[api.List[api.Notice]](t, as, "/v1/notices").Items {
		if strings.Contains(notice.Subject, phrase) {
			n++
		}
	}
	return n
}

// This follows "A submission is stuck" in docs/recovery.md.
func TestASubmissionThatKeepsFailingIsNamedAndSetAside(t *testing.T) {
	t.Parallel()
	s := serve(t, nil, t.TempDir(), "--clock", "2026-03-02 15:00:00", "--paused")
	s.listETF(t)
	books := connectToBooks(t, s.state)
	source, _ := s.newToken(t, access.Source, "XNYS")
	s.probe(t, "/readyz", http.StatusOK)

	plant(t, books, "deposits", "new.amount_cents = 66600", "raise 'planted fault'")
	plant(t, books, "contracts", "new.source_id = 'LONG'", "raise 'planted limit' using errcode = '54000'")
	const deposit = "member,amount\nAGNT,100\nPART,666"
	bad := submit(t, s.operator, "deposits", deposit)
	behind := submit(t, source, "trades", tradeColumns+"XNYS,T1,2026-03-02,ABC,PART,AGNT,1,48\nXNYS,LONG,2026-03-02,ABC,PART,AGNT,1,48")
	id := fmt.Sprint(bad.Submission)
	if stuck := s.awaitStuck(t, books); stuck.Submission != bad.Submission || behind.Waiting != 2 {
		t.Fatalf("%+v is stuck, before %+v", stuck, behind)
	}
	wantPhrases(t, command(t, s.operator, "status").stdout, "ALERT", "submission "+id+" (deposits, from operator first)", "planted fault", "novate set-aside "+id)
	wantPhrases(t, s.fetch(t, "/metrics"), "novate_submission_stuck 1")
	s.probe(t, "/healthz", http.StatusOK)
	if text := s.probe(t, "/readyz", http.StatusServiceUnavailable); strings.Contains(text, "planted") || strings.Contains(text, "deposits") {
		t.Errorf("/readyz tells too much: %s", text)
	}
	command(t, s.operator, "clock", "2026-03-02 15:20:00").wantStatus(t, 1, "planted fault")
	command(t, s.operator, "resume").wantStatus(t, 1, "novate set-aside "+id)

	command(t, source, "set-aside", id, "--reason", "mine waits").wantStatus(t, 2, "only an operator")
	command(t, s.operator, "set-aside", id).wantStatus(t, 2, "reason")
	command(t, s.operator, "set-aside", fmt.Sprint(behind.Submission), "--reason", "slip").wantStatus(t, 2, "which is submission "+id)
	for range 2 {
		command(t, s.operator, "set-aside", id, "--reason", "the bank will resend").wantStatus(t, 0)
	}
	if r := awaitHandled(t, s.operator, bad); r.Rejected != 2 || r.Rejections[1].Line != 3 || r.Rejections[1].Code != reject.SetAside {
		t.Errorf("the submission came to %+v", r)
	}
	if r := awaitHandled(t, source, behind); r.Accepted != 1 || r.Rejections[0].Code != reject.TooLarge {
		t.Errorf("the one behind it came to %+v", r)
	}
	change := get[api.List[api.Change]](t, s.operator, "/v1/changes").Items[0]
	wantPhrases(t, fmt.Sprint(change), "set_aside", "submission "+id, "rows rejected: 2", "operator first", "the bank will resend")
	if status := s.setClock(t, instant(t, "2026-03-02 15:40:00")); status.House.Stuck != nil || noticesAbout(t, s.operator, "is stuck") != 1 {
		t.Errorf("the alert should have been mailed once, and have cleared: %+v", status.House)
	}
	s.probe(t, "/readyz", http.StatusOK)

	_, err := books.Exec(t.Context(), `drop function planted_deposits cascade`)
	must(t, err)
	if again := load(t, s.operator, "deposits", deposit); again.Resend || again.Accepted != 2 {
		t.Errorf("the same rows again came to %+v", again)
	}
	s.setClock(t, instant(t, "2026-03-03 00:10:00"))
	novate(t, "audit", "--data", s.state).wantStatus(t, 0)
}

func TestASubmissionThatHangsOutlastsNeitherSIGTERMNorAnOperator(t *testing.T) {
	t.Parallel()
	s := serve(t, nil, t.TempDir(), "--clock", "2026-03-02 15:00:00")
	s.listETF(t)
	agent, _ := s.newToken(t, access.Member, "AGNT")
	books := connectToBooks(t, s.state)
	plant(t, books, "etf_orders", "new.order_id = 'HANGS'", "perform pg_sleep(3600)")

	var hung api.Receipt
	answered := make(chan error)
	go func() {
		rows := strings.NewReader("agent,order_id,participant,etf,side,units,trade_date,basket,cash\nAGNT,HANGS,PART,ABC,create,1,2026-03-02,cash,2425000")
		answered <- agent.Do(t.Context(), client.Request{Method: http.MethodPost, Path: "/v1/inputs/etf_orders", Body: rows}, client.Into(&hung))
	}()
	eventually(t, "the order is in the journal", func() bool { return s.status(t).House.WaitingInputs == 1 })
	s.stop(t, syscall.SIGTERM).wantStatus(t, 0)
	if must(t, <-answered); hung.Waiting != 1 {
		t.Fatalf("the sender was answered %+v", hung)
	}

	s = serve(t, nil, s.state)
	agent.URL = s.operator.URL
	wantPhrases(t, s.awaitStuck(t, connectToBooks(t, s.state)).Alert, "etf_orders, from member AGNT", "does not end")
	t.Run("in the console", func(t *testing.T) {
		b := startBrowser(t, findChromium(t))
		b.open(t, s.printed(t, "Console"))
		wantPhrases(t, b.text(t, ".needs"), fmt.Sprintf("Submission %d (etf_orders, from member AGNT) is stuck", hung.Submission))
		b.fill(t, ".needs [name=reason]", "it hangs")
		b.follow(t, ".needs button")
		if needs := b.text(t, ".needs"); strings.Contains(needs, "stuck") || s.status(t).House.WaitingInputs != 0 {
			t.Errorf("the page still says %q", needs)
		}
	})
	command(t, s.operator, "set-aside", fmt.Sprint(hung.Submission), "--reason", "it hangs").wantStatus(t, 0)
	wantPhrases(t, awaitHandled(t, agent, hung).Rejections[0].Message, "it hangs")
	if n := noticesAbout(t, agent, "was set aside"); n != 1 {
		t.Errorf("the sender has %d notices", n)
	}
	s.setClock(t, instant(t, "2026-03-02 16:35:00"))
}
