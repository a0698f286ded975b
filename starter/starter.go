// Package starter brings inputs to the books, and starts and signals the
// workflows that clear them.
package starter

import (
	"context"
	"errors"
	"fmt"
	"time"

	"go.temporal.io/api/enums/v1"
	"go.temporal.io/api/serviceerror"
	"go.temporal.io/sdk/client"
	"go.temporal.io/sdk/temporal"

	"github.com/novate-clearing/novate/activities"
	"github.com/novate-clearing/novate/domain/closeout"
	"github.com/novate-clearing/novate/internal/store"
)

// House is one installation: its books, and the Temporal namespace that keeps its time.
type House struct {
	Store        *store.Store
	Temporal     client.Client
	Installation store.Installation
	Activities   *activities.Activities

	// Closing, unless nil, ends the waits of requests when it is closed, so that a server can stop at once.
	Closing <-chan struct{}

	told told
}

// NewHouse returns the house of some books that have been installed.
func NewHouse(books *store.Store, namespace client.Client, installation store.Installation) *House {
	h := &House{Store: books, Temporal: namespace, Installation: installation}
	h.Activities = activities.New(books, courier{h})
	return h
}

// Queue returns the house's task queue. It is the installation's own, so that
// no worker runs a workflow against another's books.
func (h *House) Queue() string { return "novate-" + h.Installation.ID }

// whileOpen bounds a wait by a time, and by the closing of the house.
func (h *House) whileOpen(ctx context.Context, longest time.Duration) (context.Context, context.CancelFunc) {
	ctx, cancel := context.WithTimeout(ctx, longest)
	go func() {
		select {
		case <-h.Closing:
			cancel()
		case <-ctx.Done():
		}
	}()
	return ctx, cancel
}

// startOptions finds a workflow that is open, and runs a closed one again: the books know which work is done.
func (h *House) startOptions(id, summary string, attributes temporal.SearchAttributes) client.StartWorkflowOptions {
	return client.StartWorkflowOptions{
		ID:                       id,
		TaskQueue:                h.Queue(),
		WorkflowIDConflictPolicy: enums.WORKFLOW_ID_CONFLICT_POLICY_USE_EXISTING,
		WorkflowIDReusePolicy:    enums.WORKFLOW_ID_REUSE_POLICY_ALLOW_DUPLICATE,
		TypedSearchAttributes:    attributes,
		StaticSummary:            summary,
	}
}

// waiting returns the ids of the workflows that wait beside the days: pended orders and close-outs.
func (h *House) waiting(ctx context.Context) (ids []string, err error) {
	err = h.Store.View(ctx, func(tx *store.Tx) error {
		pended, err := tx.AwaitingSignal(ctx)
		if err != nil {
			return err
		}
		for _, key := range pended {
			ids = append(ids, key.WorkflowID())
		}
		closeouts, err := tx.Closeouts(ctx)
		for _, c := range closeouts {
			if !c.Allocated {
				ids = append(ids, closeout.WorkflowID(c.Member))
			}
		}
		return err
	})
	return ids, err
}

// checkOwn refuses a workflow of the same id that other books have in the namespace.
func (h *House) checkOwn(ctx context.Context, run client.WorkflowRun) error {
	about, err := h.Temporal.DescribeWorkflowExecution(ctx, run.GetID(), run.GetRunID())
	if err == nil && about.GetWorkflowExecutionInfo().GetTaskQueue() != h.Queue() {
		return fmt.Errorf("another Novate has workflow %[1]s open in this Temporal namespace: choose another with "+
			"TEMPORAL_NAMESPACE or, if it is abandoned, run: temporal workflow terminate --workflow-id %[1]s", run.GetID())
	}
	return err
}

// unlessGone drops the error of a workflow that has closed, or never was.
func unlessGone(err error) error {
	if _, gone := errors.AsType[*serviceerror.NotFound](err); gone {
		return nil
	}
	return err
}
