package tests

import (
	"os"
	"path/filepath"
	"testing"

	"github.com/novate-clearing/novate/domain/access"
)

// firstEdition is a sandbox of release 0.1.0, paused on the evening of 2026-03-04, whose days went through each rule that has since been corrected.
const firstEdition = "testdata/first-edition.sql"

func TestDaysOfTheFirstEditionStandAndLaterOnesAreCorrected(t *testing.T) {
	t.Parallel()
	s := serve(t, nil, stateOf(t, firstEdition))
	s.setClock(t, instant(t, "2026-03-05 09:00:00"))

	const bonds = "member,xref,side,contra,cusip,quantity,amount,trade_date,settlement_date,reversal\n"
	const trades = "source,trade_id,trade_date,cusip,buyer,seller,quantity,price\n"
	// Of the two trades between C and D, one was reversed before the upgrade.
	submit(t, s.operator, "bond_trades", bonds+
		"C,SECOND,buy,D,CORP,1000,1000,2026-03-05,2026-03-09,yes\nD,SECOND,sell,C,CORP,1000,1000,2026-03-05,2026-03-09,yes\n"+
		"C,THIRD,buy,D,CORP,1000,1000,2026-03-05,2026-03-09,yes\n")
	submit(t, s.operator, "trades", trades+
		"X,HUGE,2026-03-05,KILN,A,B,20000000000,10\nX,OLDER,2016-03-01,SOLO,A,B,1,10\nX,CLASS,2026-03-05,BRKB,A,B,1,10\n")
	s.setClock(t, instant(t, "2026-03-10 00:10:00"))

	old, today := s.reports(t, "2026-03-02", "2026-03-03", "2026-03-04"), s.reports(t, "2026-03-05")
	old.table(t, "rejects").want(t, "code\nBAD_PRICE\nUNKNOWN_SECURITY")
	old.table(t, "losses").want(t, "layer,member,amount\noff_market,ALSO,600000.00")
	old.table(t, "margin").where("member", "D").where("published", "250000.00").want(t, "requirement\n250000.00")
	today.table(t, "rejects").want(t, "code\nUNKNOWN_ORIGINAL\nTOO_LARGE")
	// The books keep their own limit on age, which is none.
	today.table(t, "contracts").want(t, "ref\nD/SECOND\nX/OLDER\nX/CLASS")
	// A default of the first edition is limited by the gain, since its contracts were not kept.
	today.table(t, "losses").where("layer", "off_market").want(t, "member,amount\nA,400000.00")
	s.reports(t, "2026-03-09").table(t, "balance_orders").want(t, "cusip,quantity\nSOLO,10")
	novate(t, "audit", "--data", s.state).wantStatus(t, 0)

	_, err := connectToBooks(t, s.state).Exec(t.Context(), `update installation set first_edition_through = null`)
	must(t, err)
	differs := novate(t, "audit", "--data", s.state)
	differs.wantStatus(t, 1)
	wantPhrases(t, differs.stdout, "DIFFERS in rejects", "DIFFERS in margin_calls", "DIFFERS in buy_in_notices", "DIFFERS in balance_orders")
}

func TestOnlyOperatorsDeclareAReorganizationOnceMembersMayNot(t *testing.T) {
	t.Parallel()
	s := serve(t, nil, t.TempDir(), "--clock", "2026-03-02 09:00:00", "--paused")
	load(t, s.operator, "members", "member\nALDER")
	load(t, s.operator, "securities", "symbol\nKILN")
	alder, _ := s.newToken(t, access.Member, "ALDER")
	const header = "member,cusip,instruction,date,quantity\n"
	load(t, alder, "instructions", header+"ALDER,KILN,reorg,2026-03-03,10")

	command(t, s.operator, "settings", "cns.member_reorg=false", "--reason", "abused").wantStatus(t, 0)
	file := filepath.Join(t.TempDir(), "instructions.csv")
	must(t, os.WriteFile(file, []byte(header+"ALDER,KILN,Reorg,2026-03-03,20\n"), 0o600))
	command(t, alder, "submit", file).wantStatus(t, 2, "instructions.csv", "cns.member_reorg is false", "ask an operator")
	command(t, s.operator, "submit", file).wantStatus(t, 0)
	load(t, alder, "instructions", header+"ALDER,KILN,id_net,2026-03-03,10")
}

func TestAViewOfContractsStopsAnUpgradeBeforeItBegins(t *testing.T) {
	t.Parallel()
	sql, err := os.ReadFile(firstEdition)
	must(t, err)
	dump := filepath.Join(t.TempDir(), "books.sql")
	must(t, os.WriteFile(dump, append(sql, "create view public.my_trades as select * from public.contracts;"...), 0o600))
	novate(t, "serve", "--data", stateOf(t, dump), "--listen", "127.0.0.1:0").wantStatus(t, 1, "my_trades", "nothing has changed", "version:10")
}
