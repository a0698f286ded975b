// Package embedded opens the stack that Novate runs on. By default that is a
// private PostgreSQL cluster and a Temporal server inside this process; the
// environment can replace either with an outside server.
//
// This is the only package that links the Temporal server, which takes minutes
// to compile. Depend on [stack.Opener] instead, and leave importing it to main.
package embedded

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"log/slog"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"go.temporal.io/sdk/client"
	sdklog "go.temporal.io/sdk/log"
	"golang.org/x/sync/errgroup"

	"github.com/novate-clearing/novate/internal/postgres"
	"github.com/novate-clearing/novate/internal/stack"
	"github.com/novate-clearing/novate/internal/statedir"
	"github.com/novate-clearing/novate/internal/telemetry"
)

const defaultNamespace = "default"

var _ stack.Opener = Open

// Open locks the state folder, starts whichever servers the environment does
// not name, and returns when both can be used. If it fails or ctx ends first,
// it stops what it started.
func Open(ctx context.Context, o stack.Options) (*stack.Stack, error) {
	s := new(stack.Stack)
	if err := open(ctx, s, o); err != nil {
		// An interrupted step fails in its own words, which hide the cause.
		return nil, errors.Join(cmp.Or(ctx.Err(), err), s.Close())
	}
	return s, nil
}

func open(ctx context.Context, s *stack.Stack, o stack.Options) error {
	if o.OutsideOnly {
		if err := requireOutside(); err != nil {
			return err
		}
	}
	if err := claimStateDir(s, o.StateDir); err != nil {
		return err
	}
	var err error
	if s.Log, err = openLog(s, "novate.log", slog.LevelInfo, slog.LevelDebug); err != nil {
		return err
	}
	if s.Tracing, err = telemetry.StartTracing(ctx, s.Log); err != nil {
		return err
	}
	s.OnClose(func() error {
		s.Tracing.Stop()
		return nil
	})
	if err := openServers(ctx, s, o); err != nil {
		return err
	}
	if o.UIPath != "" {
		return startUI(s, o.UIPath)
	}
	return nil
}

func requireOutside() error {
	missing := slices.DeleteFunc([]string{stack.EnvDatabaseURL, stack.EnvTemporalAddress},
		func(name string) bool { return os.Getenv(name) != "" })
	if len(missing) > 0 {
		return fmt.Errorf("%w: set %s", stack.ErrNeedsOutside, strings.Join(missing, " and "))
	}
	return nil
}

func openServers(ctx context.Context, s *stack.Stack, o stack.Options) error {
	// Outside servers come first, so that a wrong address costs no start-up.
	databaseURL, temporalAddress := os.Getenv(stack.EnvDatabaseURL), os.Getenv(stack.EnvTemporalAddress)
	if databaseURL != "" {
		if err := useOutsideDatabase(ctx, s, databaseURL, isTemporary(o) && !o.OutsideOnly); err != nil {
			return err
		}
	}
	if temporalAddress != "" {
		namespace := cmp.Or(os.Getenv(stack.EnvTemporalNamespace), defaultNamespace)
		if err := useOutsideTemporal(ctx, s, temporalAddress, namespace, o.SearchAttributes); err != nil {
			return err
		}
	}
	if databaseURL != "" && temporalAddress != "" {
		return nil
	}
	return startMissing(ctx, s, o)
}

// startMissing starts the private cluster, and on it whatever s still lacks.
func startMissing(ctx context.Context, s *stack.Stack, o stack.Options) error {
	cluster, err := postgres.Start(ctx, postgres.Options{
		Dir:       filepath.Join(s.StateDir, statedir.ClusterDir),
		Temporary: isTemporary(o),
	})
	if err != nil {
		return err
	}
	s.OnClose(cluster.Stop)

	steps, ctx := errgroup.WithContext(ctx)
	if s.DatabaseURL == "" {
		s.DatabaseURL = cluster.URL(statedir.BooksDatabase)
		steps.Go(func() error { return cluster.EnsureDatabase(ctx, statedir.BooksDatabase) })
	}
	if s.Temporal == nil {
		steps.Go(func() error { return startTemporal(ctx, s, cluster, o) })
	}
	return steps.Wait()
}

// dialTemporal gives s its client.
func dialTemporal(ctx context.Context, s *stack.Stack, address, namespace string, secured security) error {
	interceptors, err := s.Tracing.Interceptors()
	if err != nil {
		return err
	}
	options := client.Options{
		HostPort:     address,
		Namespace:    namespace,
		Logger:       sdklog.NewStructuredLogger(s.Log),
		Interceptors: interceptors,
	}
	secured.apply(&options)
	c, err := client.DialContext(ctx, options)
	if err != nil {
		return fmt.Errorf("connect to Temporal at %s: %w", address, err)
	}
	s.Temporal, s.TemporalAddress, s.Namespace = c, address, namespace
	s.OnClose(func() error {
		c.Close()
		return nil
	})
	return nil
}

func isTemporary(o stack.Options) bool { return o.StateDir == "" }
