// Package starter brings inputs to the books, and starts and signals the
// workflows that clear them.
package starter

import (
	"context"
	"errors"
	"fmt"

	"go.temporal.io/api/serviceerror"
	"go.temporal.io/sdk/client"

	"github.com/novate-clearing/novate/activities"
	"github.com/novate-clearing/novate/internal/store"
)

// House is one installation: its books, and the Temporal namespace that keeps its time.
type House struct {
	Store        *store.Store
	Temporal     client.Client
	Installation store.Installation
	Activities   *activities.Activities

	told told
}

// NewHouse returns the house of some books that have been installed.
func NewHouse(books *store.Store, temporal client.Client, installation store.Installation) *House {
	h := &House{Store: books, Temporal: temporal, Installation: installation}
	h.Activities = activities.New(books, courier{h})
	return h
}

// Queue returns the house's task queue. It is the installation's own, so that
// no worker runs a workflow against another's books.
func (h *House) Queue() string { return "novate-" + h.Installation.ID }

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
