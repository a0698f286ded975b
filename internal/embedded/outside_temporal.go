package embedded

import (
	"context"
	"errors"
	"fmt"
	"strings"
	"time"

	enumspb "go.temporal.io/api/enums/v1"
	"go.temporal.io/api/operatorservice/v1"
	"go.temporal.io/api/serviceerror"
	"go.temporal.io/api/workflowservice/v1"

	"github.com/novate-clearing/novate/internal/stack"
)

// registerTimeout outlasts the minute for which a cluster caches its attributes.
const registerTimeout = 90 * time.Second

// useOutsideTemporal connects to a namespace that must already exist.
func useOutsideTemporal(ctx context.Context, s *stack.Stack, address, namespace string, attributes []string) error {
	if strings.Contains(address, "@") {
		return fmt.Errorf("%s must be HOST:PORT, without a user or password", stack.EnvTemporalAddress)
	}
	secured, err := temporalSecurity()
	if err != nil {
		return err
	}
	quick, cancel := context.WithTimeout(ctx, connectTimeout)
	defer cancel()
	if err := dialTemporal(quick, s, address, namespace, secured); err != nil {
		return fmt.Errorf("cannot use the server named by %s (correct it, or unset it to use an embedded one): %w; "+
			"if it needs TLS or a key, check %s* and %s", stack.EnvTemporalAddress, err, envTLS, envAPIKey)
	}
	_, err = s.Temporal.WorkflowService().DescribeNamespace(quick, &workflowservice.DescribeNamespaceRequest{Namespace: namespace})
	if is[*serviceerror.NamespaceNotFound](err) {
		return fmt.Errorf("the Temporal server at %s has no namespace %q, which %s names: %s",
			address, namespace, stack.EnvTemporalNamespace, namespaceAdvice(address, namespace))
	}
	if err != nil {
		return fmt.Errorf("look up namespace %q at %s (check %s, and that %s or the client's certificate may use it): %w",
			namespace, address, stack.EnvTemporalNamespace, envAPIKey, err)
	}
	return registerAttributes(ctx, s, attributes)
}

// registerAttributes adds the attributes that the namespace lacks, and waits
// for the cluster to notice them.
func registerAttributes(ctx context.Context, s *stack.Stack, names []string) error {
	ctx, cancel := context.WithTimeout(ctx, registerTimeout)
	defer cancel()

	missing, err := unknownAttributes(ctx, s, names)
	if err != nil || len(missing) == 0 {
		return err
	}
	request := &operatorservice.AddSearchAttributesRequest{
		Namespace:        s.Namespace,
		SearchAttributes: make(map[string]enumspb.IndexedValueType),
	}
	for _, name := range missing {
		request.SearchAttributes[name] = enumspb.INDEXED_VALUE_TYPE_KEYWORD
	}
	_, err = s.Temporal.OperatorService().AddSearchAttributes(ctx, request)
	if err != nil && !is[*serviceerror.AlreadyExists](err) {
		return fmt.Errorf("register search attributes: %w; %s", err, attributeAdvice(s.TemporalAddress, s.Namespace, missing))
	}

	for {
		if missing, err = unknownAttributes(ctx, s, missing); err != nil || len(missing) == 0 {
			return err
		}
		time.Sleep(250 * time.Millisecond) // the next query ends the loop if ctx has
	}
}

// unknownAttributes tries each name in a query. Unlike listing the attributes,
// that needs no operator's rights and shows what the server's caches hold.
func unknownAttributes(ctx context.Context, s *stack.Stack, names []string) ([]string, error) {
	var unknown []string
	for _, name := range names {
		_, err := s.Temporal.CountWorkflow(ctx, &workflowservice.CountWorkflowExecutionsRequest{Query: "`" + name + "` = 'none'"})
		if is[*serviceerror.InvalidArgument](err) {
			unknown = append(unknown, name)
		} else if err != nil {
			return nil, fmt.Errorf("check search attribute %s at %s: %w", name, s.TemporalAddress, err)
		}
	}
	return unknown, nil
}

// is reports whether err wraps an error of type E.
func is[E error](err error) bool {
	var target E
	return errors.As(err, &target)
}
