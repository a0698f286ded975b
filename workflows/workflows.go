// Package workflows decides when things happen and in what order. It computes
// nothing: trades never pass through a history, only dates, ids and totals.
//
// The same workflows run live and in a replay. Only the wait differs; see Clock.
package workflows

import (
	"time"

	"go.temporal.io/api/enums/v1"
	"go.temporal.io/sdk/temporal"
	"go.temporal.io/sdk/workflow"

	"github.com/novate-clearing/novate/activities"
	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/domain/member"
)

// The search attributes, by which an operator finds workflows in Temporal. Its
// queries are SQL, where a plain "Status" is a keyword and would need quoting.
var (
	businessDateKey = temporal.NewSearchAttributeKeyKeyword("BusinessDate")
	memberKey       = temporal.NewSearchAttributeKeyKeyword("Member")
	statusKey       = temporal.NewSearchAttributeKeyKeyword("ClearingStatus")
)

// SearchAttributes returns the keyword attributes that the namespace must have.
func SearchAttributes() []string {
	return []string{businessDateKey.GetName(), memberKey.GetName(), statusKey.GetName()}
}

// OnDay returns the search attributes of a workflow that runs on a business day.
func OnDay(day calendar.Date) temporal.SearchAttributes {
	return temporal.NewSearchAttributes(businessDateKey.ValueSet(day.String()))
}

// aboutMember returns the search attributes of a workflow that waits on one member's affair.
func aboutMember(day calendar.Date, id member.ID, status string) temporal.SearchAttributes {
	return temporal.NewSearchAttributes(OnDay(day).Copy(), memberKey.ValueSet(string(id)), statusKey.ValueSet(status))
}

func setStatus(ctx workflow.Context, status string) error {
	return workflow.UpsertTypedSearchAttributes(ctx, statusKey.ValueSet(status))
}

// do names the activities. It is never called.
var do *activities.Activities

// withActivities sets how activities are tried. One may run as long as its day
// is heavy, so it is the heartbeat that finds a lost worker. Live, an activity is
// tried until it works; a replay gives up, since a person is waiting for it.
func withActivities(ctx workflow.Context, clock Clock) workflow.Context {
	retry := &temporal.RetryPolicy{InitialInterval: 200 * time.Millisecond, MaximumInterval: 15 * time.Second}
	if clock.Replay {
		retry.MaximumAttempts = 6
	}
	return workflow.WithActivityOptions(ctx, workflow.ActivityOptions{
		StartToCloseTimeout: 24 * time.Hour,
		HeartbeatTimeout:    10 * time.Second,
		RetryPolicy:         retry,
	})
}

// titled gives the next activity the line that it has in Temporal's UI.
func titled(ctx workflow.Context, summary string) workflow.Context {
	options := workflow.GetActivityOptions(ctx)
	options.Summary = summary
	return workflow.WithActivityOptions(ctx, options)
}

// asChild names the next child workflow. An id may run again, because the books,
// not Temporal, know which work is done.
func asChild(ctx workflow.Context, id string, day calendar.Date, summary string) workflow.Context {
	return workflow.WithChildOptions(ctx, workflow.ChildWorkflowOptions{
		WorkflowID:            id,
		WorkflowIDReusePolicy: enums.WORKFLOW_ID_REUSE_POLICY_ALLOW_DUPLICATE,
		TypedSearchAttributes: OnDay(day),
		StaticSummary:         summary,
	})
}
