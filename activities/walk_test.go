package activities_test

import (
	"bytes"
	"cmp"
	"context"
	"encoding/json"
	"fmt"

	"golang.org/x/sync/errgroup"

	"github.com/novate-clearing/novate/internal/walk"
)

// runTo opens the days and takes the steps that are due by a time. It stops at one that fails.
func (h *house) runTo(when string) error {
	h.t.Helper()
	return h.walker.To(h.t.Context(), h.instant(when))
}

func (h *house) mustRun(when string) {
	h.t.Helper()
	h.check(h.runTo(when))
}

// around runs an activity. Every other run of it must return the same.
func (h *house) around(ctx context.Context, attempt walk.Attempt) (result json.RawMessage, err error) {
	var twin json.RawMessage
	var twins errgroup.Group
	if h.stutter {
		twins.Go(func() (err error) {
			twin, err = attempt(ctx)
			return err
		})
	}
	result, err = attempt(ctx)
	if twinErr := twins.Wait(); err != nil || twinErr != nil {
		return nil, cmp.Or(err, twinErr)
	}
	agrees := func(other json.RawMessage, err error) error {
		if err == nil && !bytes.Equal(other, result) {
			err = fmt.Errorf("one run returned %s and another %s", result, other)
		}
		return err
	}
	h.reruns = append(h.reruns, func() error { return agrees(attempt(ctx)) })
	if h.stutter {
		return result, agrees(twin, nil)
	}
	return result, nil
}
