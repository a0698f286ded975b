package worker

import (
	"context"
	"errors"
	"time"

	"go.temporal.io/api/serviceerror"
	"go.temporal.io/sdk/activity"
	"go.temporal.io/sdk/interceptor"
	"go.temporal.io/sdk/temporal"
)

const (
	heartbeatInterval = time.Second
	// heartbeatTimeout gives up a call in time for another to arrive before the activity is taken for lost.
	heartbeatTimeout = 4 * time.Second
)

// heartbeats tells Temporal that an activity's worker is alive, even while the
// activity waits for one long statement.
type heartbeats struct {
	interceptor.WorkerInterceptorBase
}

func (*heartbeats) InterceptActivity(_ context.Context, next interceptor.ActivityInboundInterceptor) interceptor.ActivityInboundInterceptor {
	return &beating{interceptor.ActivityInboundInterceptorBase{Next: next}}
}

type beating struct {
	interceptor.ActivityInboundInterceptorBase
}

func (b *beating) ExecuteActivity(ctx context.Context, in *interceptor.ExecuteActivityInput) (any, error) {
	ctx, cancel := context.WithCancelCause(ctx)
	defer cancel(nil)
	// activity.RecordHeartbeat cancels the activity as soon as one call is slow, and so throws away a step's work for a short stall.
	client, token := activity.GetClient(ctx), activity.GetInfo(ctx).TaskToken
	go func() {
		cancel(beat(ctx, func(ctx context.Context) error { return client.RecordActivityHeartbeat(ctx, token) }))
	}()
	return b.Next.ExecuteActivity(ctx, in)
}

// beat goes on until ctx ends, or Temporal says that the activity should. The SDK's pollers log an outage.
func beat(ctx context.Context, send func(context.Context) error) error {
	for tick := time.Tick(heartbeatInterval); ; {
		select {
		case <-ctx.Done():
			return ctx.Err()
		case <-tick:
		}
		call, cancel := context.WithTimeout(ctx, heartbeatTimeout)
		err := send(call)
		cancel()
		if unwanted(err) {
			return err
		}
	}
}

// unwanted reports whether a heartbeat's error means that Temporal no longer waits for this attempt.
func unwanted(err error) bool {
	return is[*serviceerror.NotFound](err) || is[*serviceerror.NamespaceNotFound](err) || is[*serviceerror.NamespaceNotActive](err) ||
		temporal.IsCanceledError(err) || errors.Is(err, activity.ErrActivityPaused) || errors.Is(err, activity.ErrActivityReset)
}

func is[E error](err error) bool {
	_, ok := errors.AsType[E](err)
	return ok
}
