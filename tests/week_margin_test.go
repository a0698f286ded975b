package tests

import "testing"

func TestWeeksDefaultIsAsItsReadmeSays(t *testing.T) {
	t.Parallel()
	got := weekReports(t)
	margin := got.table(t, "margin")

	t.Run("one deficit", func(t *testing.T) {
		margin.where("date", "2026-03-02").where("member", "HAZEL").want(t, `
			requirement,deficit
			250000.00,50000.00`)
		if covered := margin.where("deficit", "0.00"); len(covered) != len(margin)-1 {
			t.Errorf("%d of %d requirements were covered", len(covered), len(margin))
		}
	})

	t.Run("the VaR charge and a call", func(t *testing.T) {
		margin.where("date", "2026-03-05", "2026-03-06").where("member", "THORN").want(t, `
			date,volatility
			2026-03-05,123828.91`)
		got.table(t, "liquidity").where("date", "2026-03-05").where("family", "THORN").want(t, `
			need
			800000.00`)
		got.table(t, "margin_calls").want(t, `
			date,time,member,amount
			2026-03-05,10:45,THORN,120000.00`)
	})

	t.Run("off the market", func(t *testing.T) {
		got.table(t, "off_market").want(t, `
			date,ref,member,gain
			2026-03-05,DARK/K2,ASPEN,120000.00`)
	})

	t.Run("the close-out", func(t *testing.T) {
		got.table(t, "movements").where("member", "THORN", "CLOSEOUT").want(t, `
			date,member,quantity
			2026-03-05,THORN,20000
			2026-03-06,CLOSEOUT,30000
			2026-03-09,CLOSEOUT,-50000`)
		got.table(t, "settlement").where("member", "THORN", "CLOSEOUT").want(t, `
			date,member,market_value,amount
			2026-03-05,CLOSEOUT,0.00,800000.00
			2026-03-06,CLOSEOUT,0.00,1140000.00
			2026-03-09,CLOSEOUT,0.00,-1500000.00`)
	})

	t.Run("the waterfall", func(t *testing.T) {
		got.table(t, "losses").want(t, `
			date,layer,member,amount
			2026-03-06,deposit,THORN,250000.00
			2026-03-06,off_market,ASPEN,190000.00`)
	})
}
