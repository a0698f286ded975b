package tests

import (
	"context"
	"log/slog"
	"strings"
	"sync/atomic"
	"testing"
	"time"

	"go.temporal.io/sdk/activity"
	"go.temporal.io/sdk/client"
	"go.temporal.io/sdk/log"
	"go.temporal.io/sdk/workflow"
	"google.golang.org/grpc"

	"github.com/novate-clearing/novate/activities"
	"github.com/novate-clearing/novate/worker"
)

func TestAnActivityOutlastsAStallAndEndsWithItsWorkflow(t *testing.T) {
	t.Parallel()
	var heartbeats atomic.Int32
	stallFirstHeartbeat := func(ctx context.Context, method string, in, out any, conn *grpc.ClientConn, call grpc.UnaryInvoker, options ...grpc.CallOption) error {
		if strings.HasSuffix(method, "/RecordActivityTaskHeartbeat") && heartbeats.Add(1) == 1 {
			<-ctx.Done()
		}
		return call(ctx, method, in, out, conn, options...)
	}
	temporal, err := client.DialContext(t.Context(), client.Options{
		HostPort: startServers(t).TemporalAddress, Logger: log.NewStructuredLogger(slog.New(slog.DiscardHandler)),
		ConnectionOptions: client.ConnectionOptions{DialOptions: []grpc.DialOption{grpc.WithChainUnaryInterceptor(stallFirstHeartbeat)}},
	})
	must(t, err)
	defer temporal.Close()

	const queue, name = "heartbeats", "Endless"
	var cancelled atomic.Bool
	w := worker.New(temporal, queue, activities.New(nil, nil), false)
	w.RegisterActivityWithOptions(func(ctx context.Context) error {
		<-ctx.Done()
		cancelled.Store(true)
		return ctx.Err()
	}, activity.RegisterOptions{Name: name})
	w.RegisterWorkflowWithOptions(func(ctx workflow.Context) error {
		ctx = workflow.WithActivityOptions(ctx, workflow.ActivityOptions{StartToCloseTimeout: time.Hour, HeartbeatTimeout: patience})
		return workflow.ExecuteActivity(ctx, name).Get(ctx, nil)
	}, workflow.RegisterOptions{Name: name})
	must(t, w.Start())
	defer w.Stop()

	run, err := temporal.ExecuteWorkflow(t.Context(), client.StartWorkflowOptions{TaskQueue: queue}, name)
	must(t, err)
	eventually(t, "heartbeats go on", func() bool { return heartbeats.Load() > 2 || cancelled.Load() })
	if cancelled.Load() {
		t.Fatal("one slow heartbeat cancelled the activity")
	}
	must(t, temporal.TerminateWorkflow(t.Context(), run.GetID(), "", "test"))
	eventually(t, "the activity is cancelled", cancelled.Load)
}
