package starter

import (
	"context"
	"log/slog"
	"slices"
	"strings"
	"time"

	"go.temporal.io/api/common/v1"
	"go.temporal.io/api/enums/v1"

	"github.com/novate-clearing/novate/activities"
	"github.com/novate-clearing/novate/domain/timetable"
	"github.com/novate-clearing/novate/internal/store"
	"github.com/novate-clearing/novate/workflows"
)

// standing is how the day's workflow stands to the books.
type standing int

const (
	// unknown is a workflow that is starting, or that no worker answers for.
	unknown standing = iota
	gone
	// ahead is past work that the books lack.
	ahead
	// waitsForTime and working are in step with the books.
	waitsForTime
	working
)

// openRuns returns the Schedule's open run, the open day, and their descendants, parents first.
func (h *House) openRuns(ctx context.Context) (open []*common.WorkflowExecution, err error) {
	schedule, err := h.Temporal.ScheduleClient().GetHandle(ctx, scheduleID).Describe(ctx)
	if err != nil {
		return nil, err
	}
	books, err := store.Get(ctx, h.Store, (*store.Tx).Books)
	if err != nil {
		return nil, err
	}
	var ids []string
	for _, run := range schedule.Info.RunningWorkflows {
		ids = append(ids, run.WorkflowID)
	}
	ids = append(ids, workflows.DayID(books.Day))
	for i := 0; i < len(ids); i++ {
		about, err := h.Temporal.DescribeWorkflowExecution(ctx, ids[i], "")
		if err := unlessGone(err); err != nil {
			return nil, err
		}
		info := about.GetWorkflowExecutionInfo()
		if info.GetStatus() != enums.WORKFLOW_EXECUTION_STATUS_RUNNING || info.GetTaskQueue() != h.Queue() {
			continue
		}
		open = append(open, info.GetExecution())
		for _, child := range about.GetPendingChildren() {
			if !slices.Contains(ids, child.GetWorkflowId()) {
				ids = append(ids, child.GetWorkflowId())
			}
		}
	}
	return open, nil
}

// standing asks the day's workflow where it is. The books are read afterwards, so they cannot merely seem to be behind.
func (h *House) standing(ctx context.Context, runs []*common.WorkflowExecution) (standing, error) {
	if len(runs) == 0 {
		return gone, nil
	}
	i := slices.IndexFunc(runs, func(run *common.WorkflowExecution) bool {
		return strings.HasPrefix(run.GetWorkflowId(), workflows.DayID(0))
	})
	if i < 0 {
		return unknown, nil
	}
	day := runs[i]
	at, answered := h.position(ctx, day)
	next, err := h.Activities.FindNextDay(ctx)
	if err != nil {
		return unknown, err
	}
	if day.GetWorkflowId() > workflows.DayID(next.Date) {
		return ahead, nil
	}
	steps, err := store.Get(ctx, h.Store, func(tx *store.Tx, ctx context.Context) ([]store.TimedStep, error) {
		return tx.Timetable(ctx, next.Date)
	})
	place := slices.IndexFunc(steps, func(s store.TimedStep) bool { return s.Step == at.Step })
	switch {
	case err != nil || !answered:
		return unknown, err
	case at.Step.At == 0 || at.Step.Date() < next.Date:
		return working, nil
	case place < 0 || place > 0 && steps[place-1].DoneAt == 0:
		return ahead, nil
	case at.Waiting:
		return waitsForTime, nil
	default:
		return working, nil
	}
}

func (h *House) position(ctx context.Context, day *common.WorkflowExecution) (at workflows.Position, answered bool) {
	ctx, cancel := context.WithTimeout(ctx, 8*time.Second)
	defer cancel()
	answer, err := h.Temporal.QueryWorkflow(ctx, day.GetWorkflowId(), day.GetRunId(), workflows.QueryStatus)
	answered = err == nil && answer.Get(&at) == nil
	return at, answered
}

// watchDay halts a step that stays due because no workflow will ever ask for it.
func (h *House) watchDay(ctx context.Context, log *slog.Logger) {
	var lost timetable.Step
	for sleep(ctx, 5*time.Second) == nil {
		step, stands, err := h.lostStep(ctx)
		// One look may have fallen between two runs.
		if err == nil && step.At != 0 && step == lost {
			err = activities.HaltDay(ctx, h.Activities, step, stands == gone)
		}
		if lost = step; err != nil {
			log.Debug("cannot look at the day's workflow", "error", err)
		}
	}
}

// lostStep returns the step that is due, if the day's workflow is gone or has passed it by.
func (h *House) lostStep(ctx context.Context) (none timetable.Step, _ standing, _ error) {
	ctx, cancel := context.WithTimeout(ctx, 20*time.Second)
	defer cancel()
	step, due, err := h.turn(ctx)
	if err != nil || !due || step.At == 0 || step.Halted {
		return none, unknown, err
	}
	runs, err := h.openRuns(ctx)
	if err != nil {
		return none, unknown, err
	}
	stands, err := h.standing(ctx, runs)
	if stands != gone && stands != ahead {
		return none, stands, err
	}
	return step.Step, stands, err
}

// turn returns the step that the books wait for, and whether its time has come. The zero step is the opening of a day.
func (h *House) turn(ctx context.Context) (step store.TimedStep, due bool, err error) {
	step, clock, err := h.nextStep(ctx)
	if err != nil || step.At != 0 {
		return step, step.At < clock.Now, err
	}
	next, err := h.Activities.FindNextDay(ctx)
	return step, next.Due, err
}

func (h *House) nextStep(ctx context.Context) (step store.TimedStep, clock store.Clock, err error) {
	err = h.Store.View(ctx, func(tx *store.Tx) (err error) {
		if clock, err = tx.Clock(ctx); err == nil {
			step, err = tx.NextStep(ctx)
		}
		return err
	})
	return step, clock, err
}
