package embedded

import (
	"context"
	"errors"
	"fmt"
	"log/slog"
	"net"
	"strings"
	"syscall"

	"go.temporal.io/server/common/authorization"
	"go.temporal.io/server/common/config"
	"go.temporal.io/server/common/membership/static"
	"go.temporal.io/server/common/metrics"
	"go.temporal.io/server/common/primitives"
	"go.temporal.io/server/temporal"
	"golang.org/x/sync/errgroup"
	"google.golang.org/grpc"

	"github.com/novate-clearing/novate/internal/postgres"
	"github.com/novate-clearing/novate/internal/stack"
)

// portAttempts is how often a start may lose a port to another process.
const portAttempts = 5

// temporalServer is a Temporal server in this process.
type temporalServer struct {
	executions, visibility *config.SQL
	live                   bool
	logger                 *serverLogger

	server  temporal.Server
	address string
	// stopping ends when stop begins.
	stopping  context.Context
	beginStop context.CancelFunc
}

// startTemporal prepares Temporal's databases, starts the server on them and
// gives s its client.
func startTemporal(ctx context.Context, s *stack.Stack, cluster *postgres.Cluster, o stack.Options) error {
	file, err := openLog(s, "temporal.log", slog.LevelWarn, slog.LevelWarn)
	if err != nil {
		return err
	}
	logger := &serverLogger{log: file}
	executions := executionsDatabase.connection(cluster, isTemporary(o))
	visibility := visibilityDatabase.connection(cluster, isTemporary(o))

	var steps errgroup.Group
	steps.Go(func() error { return visibilityDatabase.migrate(ctx, cluster, visibility, logger) })
	steps.Go(func() error {
		if err := executionsDatabase.migrate(ctx, cluster, executions, logger); err != nil {
			return err
		}
		return ensureNamespace(ctx, executions, o.SearchAttributes, logger)
	})
	if err := steps.Wait(); err != nil {
		return err
	}

	t := &temporalServer{executions: executions, visibility: visibility, live: o.Live, logger: logger}
	if err = t.bind(freeAddresses); err == nil {
		s.OnClose(t.stop)
		err = t.server.Start()
	}
	if err != nil {
		return fmt.Errorf("start Temporal (see temporal.log in the state folder): %w", err)
	}
	return dialTemporal(ctx, s, t.address, defaultNamespace, security{})
}

// bind builds the server on addresses from pick, choosing again if one is taken
// between being picked and being bound.
func (t *temporalServer) bind(pick func() (serviceAddresses, error)) error {
	for attempt := 1; ; attempt++ {
		addresses, err := pick()
		if err != nil {
			return err
		}
		err = t.build(addresses)
		if err == nil || attempt == portAttempts || !strings.Contains(err.Error(), syscall.EADDRINUSE.Error()) {
			return err
		}
	}
}

func (t *temporalServer) build(addresses serviceAddresses) (err error) {
	defer recoverFatal(&err)

	// A fixed membership leaves no ring to join, and no dead member of a killed
	// run to wait out.
	hosts := make(map[primitives.ServiceName]static.Hosts)
	var running []string
	for service, address := range addresses {
		hosts[service] = static.SingleLocalHost(address.String())
		if t.live || service != primitives.WorkerService {
			running = append(running, string(service))
		}
	}
	t.stopping, t.beginStop = context.WithCancel(context.Background())
	t.address = addresses[primitives.FrontendService].String()
	t.server, err = temporal.NewServer(
		temporal.WithConfig(serverConfig(addresses, t.executions, t.visibility)),
		temporal.WithDynamicConfigClient(tuning()),
		temporal.ForServices(running),
		temporal.WithStaticHosts(hosts),
		temporal.WithLogger(t.logger),
		temporal.WithCustomMetricsHandler(metrics.NoopMetricsHandler),
		temporal.WithAuthorizer(authorization.NewNoopAuthorizer()),
		temporal.WithChainedFrontendGrpcInterceptors(t.cancelOnStop),
	)
	return err
}

// cancelOnStop ends the long polls that would otherwise hold up every stop for
// the frontend's full drain time.
func (t *temporalServer) cancelOnStop(ctx context.Context, request any, _ *grpc.UnaryServerInfo, handler grpc.UnaryHandler) (any, error) {
	ctx, cancel := context.WithCancel(ctx)
	defer cancel()
	defer context.AfterFunc(t.stopping, cancel)()
	return handler(ctx, request)
}

func (t *temporalServer) stop() error {
	t.logger.stopping.Store(true)
	t.beginStop()
	if err := t.server.Stop(); err != nil {
		return fmt.Errorf("stop Temporal: %w", err)
	}
	return nil
}

// freeAddresses holds each port until it has them all, so that they differ.
func freeAddresses() (_ serviceAddresses, err error) {
	addresses := make(serviceAddresses)
	var held []net.Listener
	defer func() {
		for _, l := range held {
			err = errors.Join(err, l.Close())
		}
	}()
	for _, service := range allServices {
		l, err := net.Listen("tcp", "127.0.0.1:0")
		if err != nil {
			return nil, err
		}
		held = append(held, l)
		addresses[service] = l.Addr().(*net.TCPAddr)
	}
	return addresses, nil
}
