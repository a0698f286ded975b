package workflows

import (
	"go.temporal.io/sdk/workflow"

	"github.com/novate-clearing/novate/activities"
	"github.com/novate-clearing/novate/domain/calendar"
)

// DueDays is what the Schedule starts. It runs the business days that are due,
// one after the other, and returns their dates: normally today, on a holiday
// none, and after an outage all that were missed. The books say which day is
// next, so a run that starts late or twice can neither skip one nor repeat it.
func DueDays(ctx workflow.Context) ([]calendar.Date, error) {
	ctx = withActivities(ctx, Clock{})
	days := []calendar.Date{}
	for {
		var next activities.NextDay
		if err := workflow.ExecuteActivity(titled(ctx, "Find the next business day"), do.FindNextDay).Get(ctx, &next); err != nil {
			return days, err
		}
		if !next.Due {
			return days, nil
		}
		day := Day{Date: next.Date, Clock: Clock{Paused: next.Paused, Offset: next.Offset}}
		child := asChild(ctx, DayID(day.Date), day.Date, "Business day "+day.Date.String())
		if err := workflow.ExecuteChildWorkflow(child, BusinessDay, day).Get(ctx, nil); err != nil {
			return days, err
		}
		days = append(days, day.Date)
	}
}
