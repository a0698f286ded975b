package tests

import (
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/chromedp/chromedp"

	"github.com/novate-clearing/novate/domain/access"
	"github.com/novate-clearing/novate/domain/etf"
	"github.com/novate-clearing/novate/internal/api"
)

// TestDemoInABrowser is one visit, so each subtest goes on from the one before.
func TestDemoInABrowser(t *testing.T) {
	t.Parallel()
	chromium := findChromium(t)
	// Nothing answers at that address, which the demo must not use.
	s := connect(t, start(t, environment{"TEMPORAL_ADDRESS=127.0.0.1:1"}, "demo", "--listen", "127.0.0.1:0"))
	b, site := startBrowser(t, chromium), s.operator.URL
	step := func(name string, do func(*testing.T)) {
		if !t.Run(name, do) {
			t.Fatalf("the page shows:\n%s", b.text(t, "body"))
		}
	}

	step("the printed link signs an operator in", func(t *testing.T) {
		b.open(t, s.printed(t, "Console"))
		wantPhrases(t, b.text(t, ".who"), "operator")
		wantPhrases(t, b.text(t, ".needs"), "WITHY/E6 is pended")
	})

	step("confirm the pended order", func(t *testing.T) {
		b.open(t, site+"/etf")
		b.fill(t, ".pended [name=reason]", "checked with the desk")
		b.follow(t, "button[value=confirm]")
		wantPhrases(t, b.text(t, "#outcome"), "WITHY/E6 is accepted")
		if order := get[api.Order](t, s.operator, "/v1/etf/orders/WITHY/E6"); order.Status != etf.Accepted {
			t.Errorf("the books have %+v", order)
		}
	})

	step("its history shows the signal", func(t *testing.T) {
		s.awaitResult(t, "pended/WITHY/E6", nil)
		b.follow(t, "#outcome a")
		b.awaitText(t, "pended/WITHY/E6")
		// The timeline labels a signal with its name alone.
		eventually(t, "the signal is drawn", func() bool {
			return slices.Contains(strings.Split(b.text(t, "body"), "\n"), string(etf.Confirm))
		})
	})

	const markup = `<img src=x onerror="document.title='ran'"> & <b>Sons</b>`
	files := writeScenario(t, `
		-- members.csv --
		member,name
		MARKUP,"`+strings.ReplaceAll(markup, `"`, `""`)+`"
		-- trades.csv --
		source,trade_id,trade_date,symbol,buyer,seller,quantity,price
		LATE,GOOD,2026-03-06,KILN,ALDER,BIRCH,100,51
		LATE,BAD,2026-03-06,KILN,NOBODY,BIRCH,100,51`)
	upload := func(t *testing.T, name string) (receipt string) {
		t.Helper()
		b.open(t, site+"/inputs")
		act(t, b, chromedp.SetUploadFiles(chromedp.CSS("[name=file]"), []string{filepath.Join(files, name)}))
		b.follow(t, "#send")
		return b.text(t, "#receipt")
	}

	step("a bad row is shown with its reject", func(t *testing.T) {
		wantPhrases(t, upload(t, "trades.csv"), "1 accepted, 1 rejected", "Line 3: UNKNOWN_MEMBER")
		wantPhrases(t, b.text(t, "#rejects"), "trades.csv", "NOBODY")
	})

	step("a name that holds HTML is text", func(t *testing.T) {
		wantPhrases(t, upload(t, "members.csv"), "1 accepted, 0 rejected")
		b.open(t, site+"/margin?member=MARKUP")
		wantText(t, "the name", b.text(t, "#member-name"), markup)
	})

	step("the link works only once", func(t *testing.T) {
		b.follow(t, "[action='/sign-out'] button")
		b.open(t, s.printed(t, "Console"))
		wantPhrases(t, b.text(t, "[role=alert]"), "has been used")
	})

	step("a member signs in by token, and accepts an advisory", func(t *testing.T) {
		s.setClock(t, instant(t, "2026-03-09 08:00:00"))
		load(t, s.operator, "bond_trades", `
			member,xref,side,contra,symbol,quantity,amount,trade_date
			HAZEL,H9,sell,ROWAN,YARD,10000,9925.00,2026-03-09`)
		rowan, _ := s.newToken(t, access.Member, "ROWAN")

		b.open(t, site+"/comparison")
		b.fill(t, "[name=token]", rowan.Token)
		b.follow(t, "[action='/sign-in'] button")
		wantPhrases(t, b.text(t, "#advisories"), "HAZEL", "H9")
		b.follow(t, "button[value=accept]")
		wantPhrases(t, b.text(t, "#receipt"), "1 accepted, 0 rejected")
		wantPhrases(t, b.text(t, "#advisories"), "No submission waits")
	})

	step("no request leaves the server", func(t *testing.T) {
		requests := b.requests()
		if !slices.ContainsFunc(requests, func(url string) bool { return strings.HasPrefix(url, site+"/temporal/api/") }) {
			t.Errorf("the requests of Temporal's UI are not among %q", requests)
		}
		for _, url := range requests {
			if !strings.HasPrefix(strings.TrimPrefix(url, "blob:"), site+"/") && !strings.HasPrefix(url, "data:") {
				t.Errorf("the browser asked for %s", url)
			}
		}
	})
}
