package activities

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"strings"

	"github.com/novate-clearing/novate/domain/timetable"
)

// errBehind is in the chain of the news that the books lack work which Temporal has
// seen done. A workflow never repeats an activity, so only a new run of the day can mend that.
var errBehind = errors.New("the books are behind Temporal, as after a restore or a failover of their database")

func taskKey(step timetable.Step, task string) string {
	return fmt.Sprintf("%s/%s/%s", step.At, step.Name, task)
}

// checkTurn refuses a task unless the books have all the work that comes before it.
func (d *desk) checkTurn(ctx context.Context, step timetable.Step, task string) error {
	next, err := d.tx.NextStep(ctx)
	switch {
	case err != nil:
		return err
	case next.At == 0:
		return fmt.Errorf("%w: %s of %s is out of turn, since %s has not opened", errBehind, step.Title(), step.Date(), d.dayAfter(d.Day))
	case next.Step != step:
		return fmt.Errorf("%w: %s of %s is out of turn, since they wait for %s of %s", errBehind, step.Title(), step.Date(), next.Title(), next.Date())
	case step.Name != timetable.NightCycle && step.Name != timetable.DayCycleOpen:
		return nil
	}
	done, err := d.tx.Tasks(ctx, taskKey(step, ""))
	if err != nil {
		return err
	}
	earlier, err := tasksBefore(step, task, done["groups"])
	for _, task := range earlier {
		if done[task] == nil {
			return fmt.Errorf("%w: they lack the part %q of %s", errBehind, task, step.Title())
		}
	}
	return err
}

// tasksBefore returns the tasks of a CNS pass that must be done before one of them. grouped is the result of the first.
func tasksBefore(step timetable.Step, task string, grouped []byte) ([]string, error) {
	if task == "groups" {
		return nil, nil
	}
	tasks := []string{"groups"}
	if grouped == nil || strings.HasPrefix(task, "from ") {
		return tasks, nil
	}
	var groups []Group
	err := json.Unmarshal(grouped, &groups)
	for _, group := range groups {
		tasks = append(tasks, "from "+string(group.From))
	}
	if step.Name == timetable.NightCycle && task == "done" {
		tasks = append(tasks, "balance orders")
	}
	return tasks, err
}

// forget drops what is kept in memory of books that have turned out to be others.
func (a *Activities) forget() {
	a.cache.Store(nil)
	a.watch.Lock()
	defer a.watch.Unlock()
	a.watch.portfolios = nil
}
