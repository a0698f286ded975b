package tests

import (
	"slices"
	"testing"

	"go.temporal.io/api/enums/v1"
	"go.temporal.io/api/history/v1"
	"go.temporal.io/sdk/converter"
)

// events is a workflow's history.
type events []*history.HistoryEvent

func (all events) of(kind enums.EventType) events {
	return slices.DeleteFunc(slices.Clone(all), func(e *history.HistoryEvent) bool { return e.GetEventType() != kind })
}

// signals returns the names of the signals, in order.
func (all events) signals() (names []string) {
	for _, e := range all.of(enums.EVENT_TYPE_WORKFLOW_EXECUTION_SIGNALED) {
		names = append(names, e.GetWorkflowExecutionSignaledEventAttributes().GetSignalName())
	}
	return names
}

// timer returns the event that started the timer that is running, or nil.
func (all events) timer() (running *history.HistoryEvent) {
	for _, e := range all {
		switch e.GetEventType() {
		case enums.EVENT_TYPE_TIMER_STARTED:
			running = e
		case enums.EVENT_TYPE_TIMER_FIRED, enums.EVENT_TYPE_TIMER_CANCELED:
			running = nil
		}
	}
	return running
}

// rang reports whether the timer that an event started has fired.
func (all events) rang(timer *history.HistoryEvent) bool {
	return slices.ContainsFunc(all, func(e *history.HistoryEvent) bool {
		return e.GetTimerFiredEventAttributes().GetStartedEventId() == timer.GetEventId()
	})
}

// titles returns the events as an operator reads them in Temporal's UI.
func (all events) titles(t testing.TB) []string {
	t.Helper()
	titles := make([]string, len(all))
	for i, e := range all {
		must(t, converter.GetDefaultDataConverter().FromPayload(e.GetUserMetadata().GetSummary(), &titles[i]))
	}
	return titles
}

// completions returns the event that ended each run of an activity.
func (all events) completions(activity string) events {
	return slices.DeleteFunc(all.of(enums.EVENT_TYPE_ACTIVITY_TASK_COMPLETED), func(e *history.HistoryEvent) bool {
		scheduled := all[e.GetActivityTaskCompletedEventAttributes().GetScheduledEventId()-1]
		return scheduled.GetActivityTaskScheduledEventAttributes().GetActivityType().GetName() != activity
	})
}

// completedBy returns the identity of the worker that completed each run of an activity.
func (all events) completedBy(activity string) (identities []string) {
	for _, e := range all.completions(activity) {
		identities = append(identities, e.GetActivityTaskCompletedEventAttributes().GetIdentity())
	}
	return identities
}

func wasRetried(e *history.HistoryEvent) bool {
	return e.GetActivityTaskStartedEventAttributes().GetAttempt() > 1
}
