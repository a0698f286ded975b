// Package closeout handles a member's default: what its portfolio lost by the
// time that it could have been sold, and who bears that.
package closeout

import (
	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/domain/member"
	"github.com/novate-clearing/novate/domain/money"
	"github.com/novate-clearing/novate/domain/settings"
)

// Closeout is one member's default.
type Closeout struct {
	Member   member.ID        `json:"member"`
	CeasedAt calendar.Instant `json:"ceased_at"`
	// LossDay is the day whose closes value the portfolio, and at whose end the loss is allocated.
	LossDay calendar.Date `json:"loss_day"`
	// Positions counts those that passed to CLOSEOUT.
	Positions int          `json:"positions"`
	Allocated bool         `json:"allocated"`
	Loss      money.Amount `json:"loss"`
}

// New begins the close-out of a member. A close at the very instant is still to come.
func New(id member.ID, at calendar.Instant, cal *calendar.Calendar, rules settings.Rules) Closeout {
	last := at.Date()
	if at <= last.At(rules.Times.MarketClose) {
		last--
	}
	return Closeout{Member: id, CeasedAt: at, LossDay: cal.AddTradingDays(last, rules.Closeout.LiquidationDays)}
}

// WorkflowID returns the id of the close-out's workflow.
func WorkflowID(id member.ID) string { return "closeout/" + string(id) }
