// Package worker builds the Temporal worker that runs an installation's workflows and activities.
package worker

import (
	"runtime"

	"go.temporal.io/sdk/client"
	"go.temporal.io/sdk/interceptor"
	"go.temporal.io/sdk/worker"

	"github.com/novate-clearing/novate/activities"
	"github.com/novate-clearing/novate/workflows"
)

// New returns a worker for a task queue. The caller starts and stops it.
// shared says that other workers are expected on the queue.
func New(temporal client.Client, queue string, acts *activities.Activities, shared bool) worker.Worker {
	w := worker.New(temporal, queue, worker.Options{
		// Activities keep a core busy, here or in PostgreSQL; more at once would only hold memory.
		MaxConcurrentActivityExecutionSize: min(runtime.GOMAXPROCS(0)+1, 8),
		Interceptors:                       []interceptor.WorkerInterceptor{&heartbeats{}},
		// Eager dispatch saves a round trip, but keeps a workflow's activities from the other workers.
		DisableEagerActivities: shared,
	})
	register(w)
	w.RegisterActivity(acts)
	return w
}

// register adds every workflow to a worker, or to a replayer of recorded histories.
func register(r interface{ RegisterWorkflow(workflow any) }) {
	r.RegisterWorkflow(workflows.DueDays)
	r.RegisterWorkflow(workflows.BusinessDay)
	r.RegisterWorkflow(workflows.ETFCycle)
	r.RegisterWorkflow(workflows.PendedOrder)
	r.RegisterWorkflow(workflows.Closeout)
	r.RegisterWorkflow(workflows.NightCycle)
	r.RegisterWorkflow(workflows.DayCycle)
}
