package embedded

import (
	"net"
	"time"

	"go.temporal.io/server/common/cluster"
	"go.temporal.io/server/common/config"
	dc "go.temporal.io/server/common/dynamicconfig"
	"go.temporal.io/server/common/primitives"
)

// Both are recorded in the database on first start and cannot change afterwards.
const (
	clusterName   = "active"
	historyShards = 1
)

var allServices = []primitives.ServiceName{
	primitives.FrontendService,
	primitives.HistoryService,
	primitives.MatchingService,
	primitives.WorkerService,
}

type serviceAddresses map[primitives.ServiceName]*net.TCPAddr

// serverConfig leaves out metrics, pprof and the HTTP API, so that the gRPC
// ports are all that the server listens on.
func serverConfig(addresses serviceAddresses, executions, visibility *config.SQL) *config.Config {
	services := make(map[string]config.Service)
	for service, address := range addresses {
		services[string(service)] = config.Service{RPC: config.RPC{BindOnIP: address.IP.String(), GRPCPort: address.Port}}
	}
	frontend := addresses[primitives.FrontendService]
	return &config.Config{
		Global:       config.Global{Membership: config.Membership{BroadcastAddress: frontend.IP.String()}},
		Services:     services,
		PublicClient: config.PublicClient{HostPort: frontend.String()},
		Persistence: config.Persistence{
			NumHistoryShards: historyShards,
			DefaultStore:     "executions",
			VisibilityStore:  "visibility",
			DataStores: map[string]config.DataStore{
				"executions": {SQL: executions},
				"visibility": {SQL: visibility},
			},
		},
		ClusterMetadata: &cluster.Config{
			FailoverVersionIncrement: 10,
			MasterClusterName:        clusterName,
			CurrentClusterName:       clusterName,
			ClusterInformation: map[string]cluster.ClusterInformation{
				clusterName: {Enabled: true, InitialFailoverVersion: 1, RPCAddress: frontend.String()},
			},
		},
		DCRedirectionPolicy: config.DCRedirectionPolicy{Policy: "noop"},
	}
}

// tuning fits a server made for many tenants to one that runs steps in sequence.
func tuning() dc.StaticClient {
	const unlimited = 100_000
	return dc.StaticClient{
		dc.EnableServerVersionCheck.Key(): false,

		// With several partitions a task and a poller must first find each other.
		dc.MatchingNumTaskqueueReadPartitions.Key():  1,
		dc.MatchingNumTaskqueueWritePartitions.Key(): 1,
		dc.EnableActivityEagerExecution.Key():        true,

		// A queue is read when a task is added, but by default at most every 50 ms.
		dc.TransferProcessorMaxPollRPS.Key(): unlimited,
		// The shortest timer, and so the shortest wait before a retry.
		dc.TimerProcessorMaxTimeShift.Key(): 100 * time.Millisecond,

		dc.FrontendMaxNamespaceVisibilityRPSPerInstance.Key(): unlimited,

		// Lets a stopping worker take its polls back instead of abandoning them.
		dc.EnableCancelWorkerPollsOnShutdown.Key(): true,

		// History closes the children of a closed workflow itself, as the system
		// workers that would take over from ten children up may not be running.
		dc.EnableParentClosePolicyWorker.Key(): false,
	}
}
