package closeout

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/novate-clearing/novate/domain/member"
	"github.com/novate-clearing/novate/domain/money"
	"github.com/novate-clearing/novate/domain/notice"
)

// Announcement tells of the default.
func (c Closeout) Announcement() (subject, body string) {
	return "The house has ceased to act for " + string(c.Member), fmt.Sprintf(
		"The house ceased to act for %s at %s New York time. Inputs from it or naming it\n"+
			"are now rejected. Its guaranteed positions have passed to the account CLOSEOUT, and\n"+
			"will settle. Any loss is allocated at the end of %s.\n", c.Member, c.CeasedAt, c.LossDay)
}

// Notices tell each member its own portions of the loss, and the operators all of them.
func (c Closeout) Notices(portions []Portion) []notice.Notice {
	subject := "The loss on the default of " + string(c.Member) + " has been allocated"
	heading := fmt.Sprintf("The loss on the default of %s is $%s.\n\n", c.Member, money.Grouped(c.Loss.String()))
	var all strings.Builder
	own := map[member.ID]string{}
	for _, p := range portions {
		line := fmt.Sprintf("%s bears $%s, in the layer %s.\n", p.Member, money.Grouped(p.Amount.String()), p.Layer)
		if all.WriteString(line); p.Member != member.House {
			own[p.Member] += line
		}
	}
	notices := []notice.Notice{{Subject: subject, Body: heading + all.String()}}
	for _, id := range slices.Sorted(maps.Keys(own)) {
		notices = append(notices, notice.Notice{To: id, Subject: subject, Body: heading + own[id]})
	}
	return notices
}
