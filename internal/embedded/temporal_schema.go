package embedded

import (
	"context"
	"database/sql"
	"errors"
	"fmt"
	"io/fs"
	"path"

	"github.com/blang/semver/v4"
	"go.temporal.io/server/common/config"
	"go.temporal.io/server/common/log"
	"go.temporal.io/server/common/persistence/sql/sqlplugin/postgresql"
	schemas "go.temporal.io/server/schema"
	versions "go.temporal.io/server/schema/postgresql/v12"
	schematool "go.temporal.io/server/tools/common/schema"
	sqltool "go.temporal.io/server/tools/sql"

	"github.com/novate-clearing/novate/internal/postgres"
	"github.com/novate-clearing/novate/internal/statedir"
)

// temporalDatabase is one of the two databases that Temporal keeps.
type temporalDatabase struct {
	name    string
	schema  string // a folder among the schemas that the server embeds
	version string // the version that the server needs
}

var (
	executionsDatabase = temporalDatabase{statedir.WorkflowsDatabase, "postgresql/v12/temporal", versions.Version}
	visibilityDatabase = temporalDatabase{"temporal_visibility", "postgresql/v12/visibility", versions.VisibilityVersion}
)

func (d temporalDatabase) connection(cluster *postgres.Cluster, temporary bool) *config.SQL {
	const poolSize = 8 // for each service
	c := &config.SQL{
		PluginName:      postgresql.PluginNamePGX,
		ConnectProtocol: "tcp",
		ConnectAddr:     cluster.Address(),
		User:            postgres.User,
		Password:        cluster.Password(),
		DatabaseName:    d.name,
		MaxConns:        poolSize,
		MaxIdleConns:    poolSize,
	}
	if temporary {
		// Nothing will resume these workflows after a crash.
		c.ConnectAttributes = map[string]string{"synchronous_commit": "off"}
	}
	return c
}

// migrate creates the database or brings it up to date.
func (d temporalDatabase) migrate(ctx context.Context, cluster *postgres.Cluster, c *config.SQL, logger log.Logger) error {
	if err := cluster.EnsureDatabase(ctx, d.name); err != nil {
		return err
	}
	conn, err := sqltool.NewConnection(c, logger)
	if err == nil {
		defer conn.Close()
		err = d.upgrade(conn, logger)
	}
	if err != nil {
		return fmt.Errorf("set up database %s: %w", d.name, err)
	}
	return nil
}

func (d temporalDatabase) upgrade(conn *sqltool.Connection, logger log.Logger) error {
	if err := conn.CreateSchemaVersionTables(); err != nil {
		return err
	}
	current, err := conn.ReadSchemaVersion()
	if errors.Is(err, sql.ErrNoRows) {
		return d.create(conn)
	}
	if err != nil || current == d.version {
		return err
	}
	have, haveErr := semver.ParseTolerant(current)
	need, needErr := semver.ParseTolerant(d.version)
	if err := errors.Join(haveErr, needErr); err != nil {
		return err
	}
	if have.GT(need) {
		return fmt.Errorf("its schema %s is newer than this program's %s: upgrade novate", current, d.version)
	}
	return schematool.NewUpdateSchemaTask(conn, &schematool.UpdateConfig{DBName: d.name, SchemaName: d.schema}, logger).Run()
}

// create installs the latest schema without walking through its history. Sent
// as one string it is one transaction, so a killed run leaves all or nothing.
func (d temporalDatabase) create(conn *sqltool.Connection) error {
	tables, err := fs.ReadFile(schemas.Assets(), path.Join(d.schema, "schema.sql"))
	if err != nil {
		return err
	}
	return conn.Exec(fmt.Sprintf(`%s;
		INSERT INTO schema_version (version_partition, db_name, creation_time, curr_version, min_compatible_version)
		VALUES (0, current_database(), now(), '%[2]s', '%[2]s')`, tables, d.version))
}
