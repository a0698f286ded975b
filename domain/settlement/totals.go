package settlement

import (
	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/domain/money"
)

// Totals are a business day's headline figures.
type Totals struct {
	Date calendar.Date `json:"date"`
	// Trades and GrossValue count the contracts validated that day.
	Trades     int64        `json:"trades"`
	Rejects    int64        `json:"rejects"`
	GrossValue money.Amount `json:"gross_value"`
	// GrossDue is the value of the CNS contracts that settle that day, and
	// NetDue what the net buyers owe for them.
	GrossDue money.Amount `json:"gross_due"`
	NetDue   money.Amount `json:"net_due"`
	// NetToPay is what the paying members pay, with fails marked to market.
	NetToPay money.Amount `json:"net_to_pay"`
	// Fails counts the shorts still open at money settlement.
	Fails int64 `json:"fails"`
}

// Netted returns the percentage of GrossDue that netting removed, and whether anything was due.
func (t Totals) Netted() (percent float64, ok bool) {
	if t.GrossDue == 0 {
		return 0, false
	}
	return 100 * (1 - float64(t.NetDue)/float64(t.GrossDue)), true
}
