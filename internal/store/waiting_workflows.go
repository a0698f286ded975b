package store

import "context"

// ForgetWorkflows has the workflow of each pended order and close-out started again, unless it is open.
func (t *Tx) ForgetWorkflows(ctx context.Context) error {
	return t.exec(ctx, `
		with orders as (
		  update etf_orders set workflow_started = false where deadline is not null and not workflow_told and status = 'pended')
		update closeouts set workflow_started = false where not allocated`)
}
