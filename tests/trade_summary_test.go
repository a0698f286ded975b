package tests

import "testing"

// The summaries go out at 11:45, at 21:00 and at the end of the day. Each lists
// what was validated since the one before. The rows below follow from the rule, not from a run.
func TestTradeSummary(t *testing.T) {
	t.Parallel()
	scenario := writeScenario(t, `
		-- members.csv --
		member
		A
		B
		C
		-- securities.csv --
		cusip,symbol,type,eligibility
		99200L103,LOOM,equity,cns
		99100K106,KILN,equity,cns
		99300M100,BOND,corporate_bond,none
		99500Q109,QUAY,equity,balance_order
		-- trades.csv --
		received_at,source,trade_id,trade_date,symbol,buyer,seller,quantity,price,settlement_date,special,reverses
		2026-03-02 09:30:00,X,loom,2026-03-02,LOOM,A,B,10,30.00,,,
		2026-03-02 09:31:00,X,buy,2026-03-02,KILN,A,B,100,50.00,,,
		2026-03-02 09:32:00,X,sell,2026-03-02,KILN,C,A,40,51.00,,,
		2026-03-02 09:33:00,Y,other-source,2026-03-02,KILN,A,B,7,50.00,,,
		2026-03-02 09:34:00,X,comparison-only,2026-03-02,BOND,A,B,5000,99.00,,,
		2026-03-02 11:45:00,X,just-in-time,2026-03-02,KILN,A,B,5,52.00,2026-03-05,,
		2026-03-02 11:45:01,X,special-1,2026-03-02,KILN,A,B,20,50.00,,yes,
		2026-03-02 12:00:00,X,special-2,2026-03-02,KILN,B,A,20,50.50,,yes,
		2026-03-02 13:00:00,X,with-itself,2026-03-02,LOOM,C,C,15,30.00,,,
		2026-03-02 21:00:00,X,balance-order,2026-03-02,QUAY,B,C,3,8.005,,,
		2026-03-02 23:59:59,X,reversal,2026-03-02,,,,,,,,loom
		2026-03-03 00:00:00,X,next-day,2026-03-02,LOOM,C,B,1,31.00,,,`)

	// No row is rejected, so --strict must not mind.
	got := replay(t, scenario, "--through", "2026-03-03", "--strict")

	wantText(t, "Monday", got["2026-03-02/trade_summary.csv"], unindent(`
		summary,member,cusip,settlement_date,route,source,bought,sold,net_quantity,net_amount,contra,price,ref
		1,A,99100K106,2026-03-03,cns,X,100,40,60,2960.00,,,
		1,A,99100K106,2026-03-03,cns,Y,7,0,7,350.00,,,
		1,A,99100K106,2026-03-05,cns,X,5,0,5,260.00,,,
		1,A,99200L103,2026-03-03,cns,X,10,0,10,300.00,,,
		1,B,99100K106,2026-03-03,cns,X,0,100,-100,-5000.00,,,
		1,B,99100K106,2026-03-03,cns,Y,0,7,-7,-350.00,,,
		1,B,99100K106,2026-03-05,cns,X,0,5,-5,-260.00,,,
		1,B,99200L103,2026-03-03,cns,X,0,10,-10,-300.00,,,
		1,C,99100K106,2026-03-03,cns,X,40,0,40,2040.00,,,
		2,A,99100K106,2026-03-03,trade_for_trade,X,20,0,20,1000.00,B,50.00,X/special-1
		2,A,99100K106,2026-03-03,trade_for_trade,X,0,20,-20,-1010.00,B,50.50,X/special-2
		2,B,99100K106,2026-03-03,trade_for_trade,X,0,20,-20,-1000.00,A,50.00,X/special-1
		2,B,99100K106,2026-03-03,trade_for_trade,X,20,0,20,1010.00,A,50.50,X/special-2
		2,B,99500Q109,2026-03-03,balance_order,X,3,0,3,24.02,,,
		2,C,99200L103,2026-03-03,cns,X,15,15,0,0.00,,,
		2,C,99500Q109,2026-03-03,balance_order,X,0,3,-3,-24.02,,,
		3,A,99200L103,2026-03-03,cns,X,0,10,-10,-300.00,,,
		3,B,99200L103,2026-03-03,cns,X,10,0,10,300.00,,,`))
	wantText(t, "Tuesday", got["2026-03-03/trade_summary.csv"], unindent(`
		summary,member,cusip,settlement_date,route,source,bought,sold,net_quantity,net_amount,contra,price,ref
		1,B,99200L103,2026-03-03,cns,X,0,1,-1,-31.00,,,
		1,C,99200L103,2026-03-03,cns,X,1,0,1,31.00,,,`))
	got.table(t, "contracts").where("ref", "X/comparison-only").want(t, `
		date,route
		2026-03-02,comparison_only`)
}
