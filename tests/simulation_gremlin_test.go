package tests

import (
	"context"
	"crypto/sha256"
	"encoding/json"
	"errors"
	"fmt"
	"maps"
	"math/rand/v2"
	"slices"
	"strings"
	"sync"
	"testing"
	"time"

	"go.temporal.io/sdk/activity"
	"go.temporal.io/sdk/interceptor"
	"go.temporal.io/sdk/temporal"
	"golang.org/x/sync/errgroup"

	"github.com/novate-clearing/novate/domain/access"
	"github.com/novate-clearing/novate/domain/closeout"
	"github.com/novate-clearing/novate/domain/etf"
	"github.com/novate-clearing/novate/domain/timetable"
	"github.com/novate-clearing/novate/internal/store"
	"github.com/novate-clearing/novate/starter"
	"github.com/novate-clearing/novate/workflows"
)

// mischief is what can befall one attempt at an activity.
type mischief string

const (
	runAgain   mischief = "ran again"
	runAtOnce  mischief = "ran twice at once"
	failAtLast mischief = "failed after their commit"
)

// drawMischief is mostly blank.
func drawMischief(dice *rand.Rand) mischief {
	return [10]mischief{runAgain, runAtOnce, failAtLast}[dice.IntN(10)]
}

// gremlin stands between a worker and its activities. What it does to an attempt
// follows from the seed and the attempt alone, so the order of the workers' turns changes nothing.
type gremlin struct {
	interceptor.InterceptorBase
	seed  uint64
	house *starter.House

	mu sync.Mutex
	// done counts the mischief by activity.
	done map[string]map[mischief]int
}

func (g *gremlin) InterceptActivity(_ context.Context, next interceptor.ActivityInboundInterceptor) interceptor.ActivityInboundInterceptor {
	return &disturbed{interceptor.ActivityInboundInterceptorBase{Next: next}, g}
}

type disturbed struct {
	interceptor.ActivityInboundInterceptorBase
	*gremlin
}

func (d *disturbed) ExecuteActivity(ctx context.Context, in *interceptor.ExecuteActivityInput) (any, error) {
	info := activity.GetInfo(ctx)
	arguments, err := json.Marshal(in.Args)
	if err != nil {
		return nil, err
	}
	dice := rand.New(rand.NewChaCha8(sha256.Sum256(fmt.Append(nil, d.seed, info.ActivityType.Name, arguments, info.Attempt))))
	if step, ok := in.Args[0].(timetable.Step); ok && dice.IntN(2) == 0 {
		if err := d.ringTimers(ctx, step); err != nil {
			return nil, err
		}
	}
	what := drawMischief(dice)
	if info.Attempt > 2 {
		what = "" // a replay gives up after a few attempts
	}
	result, err := d.disturb(info.ActivityType.Name, what, func() (any, error) { return d.Next.ExecuteActivity(ctx, in) })
	if err == nil && what == failAtLast {
		return nil, temporal.NewApplicationErrorWithOptions("the answer was lost", "", temporal.ApplicationErrorOptions{NextRetryDelay: time.Millisecond})
	}
	return result, err
}

func (g *gremlin) disturb(name string, what mischief, run func() (any, error)) (result any, err error) {
	g.mu.Lock()
	if g.done[name] == nil {
		g.done[name] = map[mischief]int{}
	}
	g.done[name][what]++
	g.mu.Unlock()

	if what != runAgain && what != runAtOnce {
		return run()
	}
	var twin errgroup.Group
	var other any
	twin.Go(func() (err error) {
		other, err = run()
		return err
	})
	if what == runAgain {
		_ = twin.Wait() // it is asked again below
	}
	if result, err = run(); twin.Wait() == nil && err == nil && fmt.Sprint(result) != fmt.Sprint(other) {
		err = temporal.NewNonRetryableApplicationError(fmt.Sprintf("one run returned %v and another %v", result, other), "", nil)
	}
	return result, errors.Join(err, twin.Wait())
}

// ringTimers runs, twice, what the timers of pended orders and close-outs would if they rang just before
// the day's own. A replay has no such timers.
func (g *gremlin) ringTimers(ctx context.Context, step timetable.Step) error {
	type timer struct {
		workflow, activity string
		run                func() (any, error)
	}
	var timers []timer
	do := g.house.Activities
	err := g.house.Store.View(ctx, func(tx *store.Tx) error {
		pended, err := tx.Orders(ctx, store.OrderFilter{Viewer: access.House, Day: step.Date(), Status: etf.Pended})
		if err != nil {
			return err
		}
		for _, o := range pended {
			if o.Deadline == step.At {
				timers = append(timers, timer{o.WorkflowID(), "ExpireOrder", func() (any, error) { return do.ExpireOrder(ctx, o.Key, step.At) }})
			}
		}
		closeouts, err := tx.Closeouts(ctx)
		for _, c := range closeouts {
			if c.LossDay.End() == step.At && !c.Allocated {
				timers = append(timers, timer{closeout.WorkflowID(c.Member), "AllocateLoss", func() (any, error) { return do.AllocateLoss(ctx, c.Member, step.At) }})
			}
		}
		return err
	})
	for _, t := range timers {
		if _, unstarted := g.house.Temporal.DescribeWorkflowExecution(ctx, t.workflow, ""); unstarted != nil {
			continue
		}
		_, failed := g.disturb(t.activity, runAtOnce, t.run)
		// The books now take the workflow to know what its own activity found.
		err = errors.Join(err, failed, g.house.Temporal.SignalWorkflow(ctx, t.workflow, "", workflows.SignalOutcome, nil))
	}
	return err
}

func (g *gremlin) String() string {
	g.mu.Lock()
	defer g.mu.Unlock()
	total := map[mischief]int{}
	for _, counts := range g.done {
		for what, n := range counts {
			total[what] += n
		}
	}
	var parts []string
	for _, what := range []mischief{runAgain, runAtOnce, failAtLast} {
		parts = append(parts, fmt.Sprint(total[what], " ", what))
	}
	return "of the activities, " + strings.Join(parts, ", ")
}

// wantThorough checks that no activity that runs daily has been spared.
func (g *gremlin) wantThorough(t *testing.T) {
	t.Helper()
	g.mu.Lock()
	defer g.mu.Unlock()
	for _, name := range slices.Sorted(maps.Keys(g.done)) {
		if counts := g.done[name]; counts[""] >= daysPerHouse/2 && counts[runAgain]+counts[runAtOnce]+counts[failAtLast] == 0 {
			t.Errorf("%s was never disturbed", name)
		}
	}
}
