package tests

import (
	"maps"
	"os"
	"regexp"
	"sync"
	"testing"
)

const week = "../examples/week"

// The securities of the week.
const (
	kiln = "99100K106"
	mill = "99300M100"
	oast = "99400A105"
	rush = "99510R105"
	sedg = "99520S101"
	tarn = "99600T102"
	vale = "99700V106"
	weir = "99800W103"
	yard = "99900YAB4"
)

var replayedWeek struct {
	sync.Mutex
	reports reports
}

// weekReports returns what a plain run of the example gives. Tests share that one run.
func weekReports(t *testing.T) reports {
	t.Helper()
	replayedWeek.Lock()
	defer replayedWeek.Unlock()
	if replayedWeek.reports == nil {
		replayedWeek.reports = replay(t, week)
	}
	return maps.Clone(replayedWeek.reports)
}

// TestWeekIsAsItsReadmeSays follows the README from top to bottom.
func TestWeekIsAsItsReadmeSays(t *testing.T) {
	t.Parallel()
	got := weekReports(t)
	contracts, movements := got.table(t, "contracts"), got.table(t, "movements")
	positions, settlement := got.table(t, "positions"), got.table(t, "settlement")

	t.Run("the folders and files it names", func(t *testing.T) {
		wantText(t, "the list of days", lines(got.days()),
			lines([]string{"2026-03-02", "2026-03-03", "2026-03-04", "2026-03-05", "2026-03-06", "2026-03-09"}))
		readme, err := os.ReadFile(week + "/README.md")
		must(t, err)
		for _, name := range regexp.MustCompile(`\d{4}-\d\d-\d\d/\w+\.csv`).FindAllString(string(readme), -1) {
			if got[name] == "" {
				t.Errorf("there is no %s", name)
			}
		}
	})

	t.Run("netting and a resend", func(t *testing.T) {
		contracts.where("date", "2026-03-02").where("cusip", kiln).want(t, `
			ref,quantity
			EXCH/T101,1000
			EXCH/T102,600
			EXCH/T104,700
			EXCH/T106,200
			EXCH/T108,300`)
		movements.where("date", "2026-03-03").where("cusip", kiln).want(t, `
			member,quantity
			CEDAR,-300
			ALDER,300`)
		settlement.where("date", "2026-03-03").where("member", "BIRCH").want(t, `
			amount
			230.00`)
	})

	t.Run("a reversal", func(t *testing.T) {
		contracts.where("ref", "EXCH/T202", "EXCH/T203", "EXCH/T204").want(t, `
			date,ref,buyer,seller,quantity
			2026-03-03,EXCH/T202,BIRCH,LARCH,5000
			2026-03-03,EXCH/T203,LARCH,BIRCH,5000
			2026-03-03,EXCH/T204,BIRCH,LARCH,500`)
	})

	t.Run("two rejections", func(t *testing.T) {
		got.table(t, "rejects").where("file", "trades.csv").want(t, `
			date,line,code
			2026-03-03,16,UNKNOWN_MEMBER
			2026-03-05,28,BAD_QUANTITY`)
		contracts.where("ref", "EXCH/T205", "EXCH/T403").want(t, `
			ref,buyer
			EXCH/T205,ALDER`)
	})

	t.Run("late trades", func(t *testing.T) {
		contracts.where("ref", "EXCH/T208", "EXCH/T209").want(t, `
			date,ref,trade_date,settlement_date
			2026-03-04,EXCH/T208,2026-03-03,2026-03-04
			2026-03-04,EXCH/T209,2026-03-03,2026-03-05`)
		movements.where("date", "2026-03-04").where("cycle", "day").want(t, `
			member,quantity
			ALDER,-100
			CEDAR,100`)
	})

	t.Run("a balance order", func(t *testing.T) {
		contracts.where("route", "balance_order").want(t, `
			date,buyer,seller,quantity
			2026-03-05,ALDER,BIRCH,400
			2026-03-05,CEDAR,ALDER,400`)
		got.table(t, "balance_orders").want(t, `
			date,deliverer,receiver,quantity,amount,kind
			2026-03-06,BIRCH,CEDAR,400,3200.00,netted`)
	})

	t.Run("a fail and a priority claim", func(t *testing.T) {
		movements.where("cusip", mill).want(t, `
			date,cycle,member,quantity
			2026-03-03,night,HAZEL,-200
			2026-03-03,night,CEDAR,200
			2026-03-05,night,HAZEL,-400
			2026-03-05,night,ALDER,400
			2026-03-06,day,HAZEL,-200
			2026-03-06,day,ALDER,100
			2026-03-06,day,CEDAR,100`)
		positions.where("cusip", mill).want(t, `
			date,member,quantity,age,price
			2026-03-03,HAZEL,-600,1,20.10
			2026-03-03,ALDER,500,1,20.10
			2026-03-03,CEDAR,100,1,20.10
			2026-03-04,HAZEL,-600,2,20.60
			2026-03-04,ALDER,500,2,20.60
			2026-03-04,CEDAR,100,2,20.60
			2026-03-05,HAZEL,-200,3,20.40
			2026-03-05,ALDER,100,3,20.40
			2026-03-05,CEDAR,100,3,20.40`)
		settlement.where("date", "2026-03-04").where("member", "HAZEL").want(t, `
			amount
			300.00`)
	})

	t.Run("an exemption", func(t *testing.T) {
		movements.where("cusip", oast).where("date", "2026-03-05", "2026-03-06").want(t, `
			date,cycle,member,quantity
			2026-03-05,night,LARCH,-500
			2026-03-05,night,BIRCH,500
			2026-03-06,night,LARCH,-400
			2026-03-06,night,BIRCH,400`)
		positions.where("cusip", oast).want(t, `
			date,member,quantity
			2026-03-05,LARCH,-400
			2026-03-05,BIRCH,400`)
	})

	t.Run("a buy-in", func(t *testing.T) {
		got.table(t, "buy_ins").want(t, `
			date,member,filed,quantity,status
			2026-03-03,CEDAR,2026-03-03,300,open
			2026-03-04,CEDAR,2026-03-03,300,open
			2026-03-05,CEDAR,2026-03-03,300,executed`)
		got.table(t, "buy_in_notices").want(t, `
			date,member,originator,quantity
			2026-03-04,LARCH,CEDAR,300`)
		contracts.where("ref", "CEDAR/buy-in").want(t, `
			date,buyer,seller,quantity,amount,settlement_date
			2026-03-05,LARCH,CEDAR,300,3780.00,2026-03-06`)
		positions.where("cusip", rush).where("date", "2026-03-05", "2026-03-06").want(t, `
			date,member,quantity
			2026-03-05,CEDAR,300
			2026-03-05,LARCH,-300`)
	})

	t.Run("a chain of deliver orders", func(t *testing.T) {
		movements.where("cusip", sedg).want(t, `
			date,cycle,member,quantity
			2026-03-06,night,HAZEL,-300
			2026-03-06,night,ALDER,300
			2026-03-06,day,HAZEL,-100
			2026-03-06,day,BIRCH,100`)
		got.table(t, "deliver_orders").want(t, `
			date,order_id,status
			2026-03-06,D1,night
			2026-03-06,D2,night`)
	})

	t.Run("bonds", func(t *testing.T) {
		comparison := got.table(t, "comparison")
		comparison.where("date", "2026-03-04").want(t, `
			xref,status,differences,reason,nearest_xref,nearest_differs
			C1,compared,money,,,
			L1,compared,money,,,
			A1,compared,money,,,
			L2,compared,money,,,
			B1,uncompared,,,L3,"amount: yours 24812.50, theirs 24182.50"
			L3,uncompared,,,B1,"amount: yours 24182.50, theirs 24812.50"
			H1,dk,,no such trade on our books,,`)
		comparison.where("status", "deleted").want(t, `
			date,xref
			2026-03-06,B1
			2026-03-06,L3`)
		got.table(t, "advisories").where("date", "2026-03-04").want(t, `
			member,xref
			LARCH,B1
			BIRCH,L3`)
		contracts.where("cusip", yard).want(t, `
			date,ref,amount
			2026-03-04,LARCH/L1,99250.00
			2026-03-04,LARCH/L2,49625.00`)
		// The first summary is cut at 11:45, after both pairs had arrived.
		got.table(t, "trade_summary").where("cusip", yard).where("member", "CEDAR", "ALDER").want(t, `
			summary,member
			1,CEDAR
			2,ALDER`)
		movements.where("cusip", yard).want(t, `
			date,cycle,member,quantity
			2026-03-05,night,LARCH,-150000
			2026-03-05,night,CEDAR,100000
			2026-03-05,night,ALDER,50000`)
	})

	t.Run("an ETF", func(t *testing.T) {
		got.table(t, "etf_orders").want(t, `
			date,order_id,action,status,code,pended,value
			2026-03-02,E1,new,accepted,,no,506000.00
			2026-03-03,E2,new,accepted,,no,254400.00
			2026-03-04,E3,new,accepted,,yes,509600.00
			2026-03-04,E4,correction,accepted,,no,509600.00
			2026-03-05,E5,new,rejected,NOT_CONFIRMED,yes,2568000.00`)
		contracts.where("cusip", weir).want(t, `
			ref,buyer,seller,quantity,amount
			WITHY/E1,ROWAN,WITHY,20000,506000.00
			WITHY/E2,WITHY,ROWAN,10000,254400.00
			WITHY/E3,ROWAN,WITHY,10000,509600.00
			WITHY/E4,WITHY,ROWAN,10000,509600.00
			WITHY/E4,ROWAN,WITHY,20000,509600.00`)
		contracts.where("cusip", tarn, vale).want(t, `
			ref,buyer,seller,quantity,amount
			WITHY/E1,WITHY,ROWAN,8000,324000.00
			WITHY/E1,WITHY,ROWAN,8000,162000.00`)
		settlement.where("date", "2026-03-03").where("member", "ROWAN").want(t, `
			miscellaneous,amount
			500.00,20500.00`)
	})
}
