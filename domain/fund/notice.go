package fund

import (
	"fmt"
	"strings"
	"time"

	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/domain/member"
	"github.com/novate-clearing/novate/domain/money"
	"github.com/novate-clearing/novate/domain/notice"
)

func dollars(a money.Amount) string { return "$" + money.Grouped(a.String()) }

// ShortNotice tells a member that its deposit is below the published requirement.
func ShortNotice(id member.ID, requirement, deposit money.Amount, due calendar.Instant) notice.Notice {
	return notice.Notice{
		To:      id,
		Subject: fmt.Sprintf("Clearing Fund: %s is due by %s on %s", dollars(requirement-deposit), due.HourMinute(), due.Date()),
		Body: fmt.Sprintf("Your requirement is %s, and your deposit %s.\n"+
			"The requirement is worked out again at %s New York time, and that figure is due.\n\n"+
			"For what makes it up:\n\n  novate explain %s --date %s\n", dollars(requirement), dollars(deposit), due.HourMinute(), id, due.Date()),
	}
}

// RiseNotice tells a member that the requirement which is now due is above the one that was published.
func RiseNotice(id member.ID, published, requirement, deposit money.Amount, due calendar.Instant) notice.Notice {
	standing := "Your deposit of " + dollars(deposit) + " covers it."
	if deposit < requirement {
		standing = "Your deposit is " + dollars(deposit) + ", so " + dollars(requirement-deposit) + " is due now."
	}
	return notice.Notice{
		To:      id,
		Subject: fmt.Sprintf("Clearing Fund: your requirement for %s has risen to %s", due.Date(), dollars(requirement)),
		Body: fmt.Sprintf("Your requirement was published as %s. Worked out again at %s New York time, it is %s.\n%s\n\n"+
			"For what makes it up:\n\n  novate explain %s --date %s\n", dollars(published), due.HourMinute(), dollars(requirement), standing, id, due.Date()),
	}
}

// Notices tell the member and the operators of a call, which is payable within some time.
func (c Call) Notices(volatility money.Amount, payable time.Duration) []notice.Notice {
	due := c.At.Add(payable).HourMinute()
	subject := fmt.Sprintf("Margin call on %s: %s is due by %s", c.Member, dollars(c.Amount), due)
	body := fmt.Sprintf("At the prices of %s New York time on %s, the portfolio of %s has lost %s\n"+
		"more than today's requirement and earlier calls cover. Its volatility charge is %s.\n\nDeposit that amount by %s.\n",
		c.At.HourMinute(), c.At.Date(), c.Member, dollars(c.Amount), dollars(volatility), due)
	return []notice.Notice{{To: c.Member, Subject: subject, Body: body}, {Subject: subject, Body: body}}
}

// Notice tells a member of a new or higher backtesting charge.
func (c Charge) Notice(month calendar.Date, before money.Amount) notice.Notice {
	name, when := strings.ReplaceAll(string(c.Kind), "_", " "), month.Time().Format("January 2006")
	return notice.Notice{
		To:      c.Member,
		Subject: fmt.Sprintf("Your %s charge is %s for %s", name, dollars(c.Amount), when),
		Body: fmt.Sprintf("Your requirement will include a %s charge of %s on every day of %s.\nThis month's is %s.\n\nThe reason: %s.\n",
			name, dollars(c.Amount), when, dollars(before), c.Reason),
	}
}
