package starter

import (
	"context"
	"errors"
	"fmt"
	"time"

	"go.temporal.io/api/enums/v1"
	"go.temporal.io/sdk/client"
	"go.temporal.io/sdk/temporal"

	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/internal/store"
	"github.com/novate-clearing/novate/workflows"
)

// scheduleID is the id of the Temporal Schedule that starts each day.
const scheduleID = "business-days"

// Schedule creates or updates the Schedule, and has it run the days that are due now.
func (h *House) Schedule(ctx context.Context) error {
	clock, err := store.Get(ctx, h.Store, (*store.Tx).Clock)
	if err != nil {
		return err
	}
	spec := midnights(clock)
	action := &client.ScheduleWorkflowAction{ID: "days", Workflow: workflows.DueDays, TaskQueue: h.Queue()}
	// By default a Schedule skips a run while the last is open, and forgets those that an outage missed.
	policy := client.SchedulePolicies{Overlap: enums.SCHEDULE_OVERLAP_POLICY_BUFFER_ALL, CatchupWindow: 365 * 24 * time.Hour}

	_, err = h.Temporal.ScheduleClient().Create(ctx, client.ScheduleOptions{
		ID: scheduleID, Spec: spec, Action: action, Overlap: policy.Overlap, CatchupWindow: policy.CatchupWindow,
	})
	if errors.Is(err, temporal.ErrScheduleAlreadyRunning) {
		err = h.Temporal.ScheduleClient().GetHandle(ctx, scheduleID).Update(ctx, client.ScheduleUpdateOptions{
			DoUpdate: func(in client.ScheduleUpdateInput) (*client.ScheduleUpdate, error) {
				s := in.Description.Schedule
				if was, ok := s.Action.(*client.ScheduleWorkflowAction); !ok || was.TaskQueue != h.Queue() {
					return nil, fmt.Errorf("it belongs to other books: choose another namespace with TEMPORAL_NAMESPACE "+
						"or, if they are abandoned, run: temporal schedule delete --schedule-id %s", scheduleID)
				}
				s.Spec, s.Action, s.Policy = &spec, action, &policy
				return &client.ScheduleUpdate{Schedule: &s}, nil
			},
		})
	}
	if err != nil {
		return fmt.Errorf("set up the Schedule %s: %w", scheduleID, err)
	}
	return h.runDueDays(ctx)
}

// runDueDays queues one run behind any that is open.
func (h *House) runDueDays(ctx context.Context) error {
	return h.Temporal.ScheduleClient().GetHandle(ctx, scheduleID).
		Trigger(ctx, client.ScheduleTriggerOptions{Overlap: enums.SCHEDULE_OVERLAP_POLICY_BUFFER_ONE})
}

// midnights returns when the clock's days begin.
func midnights(clock store.Clock) client.ScheduleSpec {
	switch {
	case clock.Paused:
		return client.ScheduleSpec{}
	case clock.SetTo == 0:
		return client.ScheduleSpec{CronExpressions: []string{"0 0 * * *"}, TimeZoneName: calendar.Zone}
	}
	// A sandbox's seasons are not the real ones, so it takes both of New York's
	// midnights. The run at the wrong one finds nothing due.
	var spec client.ScheduleSpec
	for _, utc := range []time.Duration{4 * time.Hour, 5 * time.Hour} {
		const day = 24 * time.Hour
		phase := ((utc-clock.Offset)%day + day + time.Second).Truncate(time.Second) % day
		spec.Intervals = append(spec.Intervals, client.ScheduleIntervalSpec{Every: day, Offset: phase})
	}
	return spec
}
