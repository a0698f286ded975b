package worker

import (
	"context"
	"sync/atomic"
	"testing"
	"testing/synctest"
	"time"

	"go.temporal.io/api/serviceerror"
	"go.temporal.io/sdk/temporal"
)

func TestOnlyTemporalsWordEndsAnActivity(t *testing.T) {
	for name, c := range map[string]struct {
		answer func(context.Context) error
		ends   bool
	}{
		"a stall":          {answer: func(ctx context.Context) error { <-ctx.Done(); return ctx.Err() }},
		"an outage":        {answer: func(context.Context) error { return serviceerror.NewUnavailable("down") }},
		"a lapsed attempt": {answer: func(context.Context) error { return serviceerror.NewNotFound("timed out") }, ends: true},
		"a cancellation":   {answer: func(context.Context) error { return temporal.NewCanceledError() }, ends: true},
	} {
		t.Run(name, func(t *testing.T) {
			synctest.Test(t, func(t *testing.T) {
				ctx, cancel := context.WithTimeout(t.Context(), 10*time.Second)
				defer cancel()
				var calls atomic.Int32
				_ = beat(ctx, func(ctx context.Context) error {
					calls.Add(1)
					return c.answer(ctx)
				})
				if ended := ctx.Err() == nil; ended != c.ends || !ended && calls.Load() < 2 {
					t.Errorf("ended is %v after %d heartbeats", ended, calls.Load())
				}
			})
		})
	}
}
