package embedded

import (
	"context"
	"fmt"
	"maps"
	"slices"
	"time"

	enumspb "go.temporal.io/api/enums/v1"
	"go.temporal.io/api/serviceerror"
	persistencespb "go.temporal.io/server/api/persistence/v1"
	"go.temporal.io/server/common/config"
	"go.temporal.io/server/common/log"
	"go.temporal.io/server/common/metrics"
	"go.temporal.io/server/common/persistence"
	"go.temporal.io/server/common/persistence/serialization"
	persistencesql "go.temporal.io/server/common/persistence/sql"
	"go.temporal.io/server/common/primitives"
	"go.temporal.io/server/common/resolver"
	"go.temporal.io/server/common/searchattribute/sadefs"
	"google.golang.org/protobuf/types/known/durationpb"
)

// retention is how long the history of a closed workflow is kept.
const retention = 400 * 24 * time.Hour

// ensureNamespace stores the namespace and its search attributes before the
// server starts. Through the API, each service would learn of them only on its
// next cache refresh, seconds later.
func ensureNamespace(ctx context.Context, c *config.SQL, attributes []string, logger log.Logger) error {
	serializer := serialization.NewSerializer()
	factory := persistencesql.NewFactory(*c, resolver.NewNoopResolver(), clusterName, logger, metrics.NoopMetricsHandler, serializer)
	defer factory.Close()
	store, err := factory.NewMetadataStore()
	if err == nil {
		namespaces := persistence.NewMetadataManagerImpl(store, serializer, logger, clusterName)
		defer namespaces.Close()
		err = storeNamespace(ctx, namespaces, attributes)
	}
	if err != nil {
		return fmt.Errorf("set up the Temporal namespace: %w", err)
	}
	return nil
}

func storeNamespace(ctx context.Context, namespaces persistence.MetadataManager, attributes []string) error {
	_, err := namespaces.CreateNamespace(ctx, &persistence.CreateNamespaceRequest{Namespace: newNamespace()})
	if err != nil && !is[*serviceerror.NamespaceAlreadyExists](err) {
		return err
	}
	stored, err := namespaces.GetNamespace(ctx, &persistence.GetNamespaceRequest{Name: defaultNamespace})
	if err != nil {
		return err
	}
	settings := stored.Namespace.Config
	aliases, err := withAliases(settings.CustomSearchAttributeAliases, attributes)
	if err != nil || maps.Equal(aliases, settings.CustomSearchAttributeAliases) {
		return err
	}
	settings.CustomSearchAttributeAliases = aliases
	stored.Namespace.ConfigVersion++

	metadata, err := namespaces.GetMetadata(ctx)
	if err != nil {
		return err
	}
	return namespaces.UpdateNamespace(ctx, &persistence.UpdateNamespaceRequest{
		Namespace:           stored.Namespace,
		NotificationVersion: metadata.NotificationVersion,
	})
}

func newNamespace() *persistencespb.NamespaceDetail {
	return &persistencespb.NamespaceDetail{
		Info: &persistencespb.NamespaceInfo{
			Id:    primitives.NewUUID().String(),
			Name:  defaultNamespace,
			State: enumspb.NAMESPACE_STATE_REGISTERED,
		},
		Config: &persistencespb.NamespaceConfig{
			Retention:               durationpb.New(retention),
			HistoryArchivalState:    enumspb.ARCHIVAL_STATE_DISABLED,
			VisibilityArchivalState: enumspb.ARCHIVAL_STATE_DISABLED,
		},
		ReplicationConfig: &persistencespb.NamespaceReplicationConfig{
			ActiveClusterName: clusterName,
			Clusters:          []string{clusterName},
		},
	}
}

// withAliases returns a map from column to attribute in which every name has
// one of the visibility table's spare keyword columns.
func withAliases(existing map[string]string, names []string) (map[string]string, error) {
	aliases := make(map[string]string)
	maps.Copy(aliases, existing)

	var spare []string
	for column, kind := range sadefs.GetDBIndexSearchAttributes(nil).CustomSearchAttributes {
		if kind == enumspb.INDEXED_VALUE_TYPE_KEYWORD && aliases[column] == "" {
			spare = append(spare, column)
		}
	}
	slices.Sort(spare)

	for _, name := range names {
		switch {
		case slices.Contains(slices.Collect(maps.Values(aliases)), name):
		case name == "" || sadefs.IsReserved(name):
			return nil, fmt.Errorf("%q cannot be a search attribute: choose a name that Temporal does not reserve", name)
		case len(spare) == 0:
			return nil, fmt.Errorf("no keyword column is left for search attribute %s: remove one that is not needed", name)
		default:
			aliases[spare[0]], spare = name, spare[1:]
		}
	}
	return aliases, nil
}
