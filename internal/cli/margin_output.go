package cli

import (
	"io"
	"slices"

	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/domain/margin"
	"github.com/novate-clearing/novate/domain/member"
	"github.com/novate-clearing/novate/domain/money"
)

// whatIf is one member's row of novate margin. Before and Change are set when trades were added.
type whatIf struct {
	Member member.ID     `json:"member"`
	Date   calendar.Date `json:"date"`
	marginFigures
	Before   *marginFigures   `json:"before,omitempty"`
	Change   *money.Amount    `json:"change,omitempty"`
	Warnings []margin.Warning `json:"warnings,omitempty"`
}

type marginFigures struct {
	margin.Breakdown
	Volatility   money.Amount `json:"volatility"`
	MarkToMarket money.Amount `json:"mark_to_market"`
	Fails        money.Amount `json:"fails"`
	MLA          money.Amount `json:"mla"`
	ECP          money.Amount `json:"ecp"`
	Requirement  money.Amount `json:"requirement"`
}

func figuresOf(r margin.Requirement) marginFigures {
	c := r.Charges
	return marginFigures{r.Assessment.Breakdown(), c.Volatility, c.MarkToMarket, c.Fails, c.MLA, c.ECP, r.Total}
}

func (f marginFigures) charges() []money.Amount {
	return []money.Amount{f.Volatility, f.MarkToMarket, f.Fails, f.MLA, f.ECP, f.Requirement}
}

func amountCells(format func(money.Amount) string, amounts []money.Amount, first ...string) []string {
	for _, a := range amounts {
		first = append(first, format(a))
	}
	return first
}

func writeWhatIfs(w io.Writer, format outputFormat, rows []whatIf) error {
	switch format {
	case asJSON:
		return writeJSON(w, rows)
	case asCSV:
		return whatIfCSV(w, rows)
	default:
		return whatIfTable(w, rows)
	}
}

func whatIfCSV(w io.Writer, rows []whatIf) error {
	columns := []string{"member", "var", "bid_ask", "floor", "gap", "haircuts", "volatility", "mark_to_market", "fails", "mla", "ecp", "requirement"}
	if len(rows) == 0 || rows[0].Before != nil {
		columns = append(columns, "before", "change")
	}
	records := make([][]string, len(rows))
	for i, r := range rows {
		amounts := slices.Concat([]money.Amount{r.VaR, r.BidAsk, r.Floor, r.Gap, r.Haircuts}, r.charges())
		if r.Before != nil {
			amounts = append(amounts, r.Before.Requirement, *r.Change)
		}
		records[i] = amountCells(money.Amount.String, amounts, string(r.Member))
	}
	return writeCSV(w, columns, records)
}

func whatIfTable(w io.Writer, rows []whatIf) error {
	t := newTable("MEMBER", "VOLATILITY", "MARK-TO-MARKET", "FAILS", "MLA", "PREMIUM", "REQUIREMENT")
	for _, r := range rows {
		if r.Before == nil {
			t.add(amountCells(dollars, r.charges(), string(r.Member))...)
			continue
		}
		before, change := r.Before.charges(), r.charges()
		for i := range change {
			change[i] = change[i].Minus(before[i])
		}
		t.add(string(r.Member))
		t.add(amountCells(dollars, before, "  before")...)
		t.add(amountCells(dollars, r.charges(), "  after")...)
		t.add(amountCells(signedDollars, change, "  change")...)
	}
	if err := t.write(w); err != nil || len(rows) == 0 {
		return err
	}
	say(w, "\nAt the closes of %s. Some parameters are assumed, so NSCC's figures would differ;\n--explain MEMBER lists them, and works through each charge.", rows[0].Date)
	return nil
}

func signedDollars(a money.Amount) string {
	if a > 0 {
		return "+" + dollars(a)
	}
	return dollars(a)
}
