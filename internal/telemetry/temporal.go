package telemetry

import (
	"go.temporal.io/sdk/contrib/opentelemetry"
	"go.temporal.io/sdk/interceptor"
	"go.temporal.io/sdk/workflow"

	"github.com/novate-clearing/novate/domain/etf"
)

// spanKey finds the current span in a workflow's context.
type spanKey struct{}

// Interceptors returns those of a Temporal client, which its workers inherit.
func (t *Tracing) Interceptors() ([]interceptor.ClientInterceptor, error) {
	if t == nil {
		return nil, nil
	}
	tracing, err := opentelemetry.NewTracingInterceptor(opentelemetry.TracerOptions{
		Tracer:            t.provider.Tracer("go.temporal.io/sdk"),
		TextMapPropagator: propagator,
		DisableBaggage:    true,
		SpanContextKey:    spanKey{},
		// A garbled header from another client must not fail a workflow's task.
		AllowInvalidParentSpans: true,
	})
	return []interceptor.ClientInterceptor{tracing, &decisions{}}, err
}

// decisions puts the activity that an agent's decision causes in the trace of
// that decision. The SDK alone leaves it in the trace that started the workflow.
type decisions struct{ interceptor.InterceptorBase }

func (*decisions) InterceptWorkflow(_ workflow.Context, next interceptor.WorkflowInboundInterceptor) interceptor.WorkflowInboundInterceptor {
	return &hearing{WorkflowInboundInterceptorBase: interceptor.WorkflowInboundInterceptorBase{Next: next}}
}

// hearing keeps the span of a decision until the workflow acts on it.
type hearing struct {
	interceptor.WorkflowInboundInterceptorBase
	decision any
}

func (h *hearing) Init(next interceptor.WorkflowOutboundInterceptor) error {
	return h.Next.Init(&acting{interceptor.WorkflowOutboundInterceptorBase{Next: next}, h})
}

func (h *hearing) HandleSignal(ctx workflow.Context, in *interceptor.HandleSignalInput) error {
	if decision := etf.Decision(in.SignalName); decision == etf.Confirm || decision == etf.Reject {
		h.decision = ctx.Value(spanKey{})
	}
	return h.Next.HandleSignal(ctx, in)
}

type acting struct {
	interceptor.WorkflowOutboundInterceptorBase
	heard *hearing
}

func (a *acting) ExecuteActivity(ctx workflow.Context, name string, args ...any) workflow.Future {
	if a.heard.decision != nil {
		ctx, a.heard.decision = workflow.WithValue(ctx, spanKey{}, a.heard.decision), nil
	}
	return a.Next.ExecuteActivity(ctx, name, args...)
}
