package balance

import (
	"fmt"
	"maps"
	"slices"

	"github.com/novate-clearing/novate/domain/member"
	"github.com/novate-clearing/novate/domain/money"
	"github.com/novate-clearing/novate/domain/notice"
)

// Reissued tells each other party of its orders in which CLOSEOUT has taken a defaulter's place.
func Reissued(defaulter member.ID, orders []Order) (notices []notice.Notice) {
	lines := map[member.ID]string{}
	for _, o := range orders {
		other, duty := o.Deliverer, "deliver %s of %s to CLOSEOUT"
		if other == member.Closeout {
			other, duty = o.Receiver, "receive %s of %s from CLOSEOUT"
		}
		lines[other] += fmt.Sprintf("On %s, "+duty+", against $%s.\n", o.Date, money.Grouped(o.Quantity.String()), o.Security, money.Grouped(o.Amount.String()))
	}
	delete(lines, member.Closeout)
	for _, id := range slices.Sorted(maps.Keys(lines)) {
		notices = append(notices, notice.Notice{
			To:      id,
			Subject: "Your balance orders with " + string(defaulter) + " are issued again",
			Body:    "Do not settle these with " + string(defaulter) + ". The account CLOSEOUT takes its place.\n\n" + lines[id],
		})
	}
	return notices
}
