package tests

import (
	"net/url"
	"os"
	"slices"
	"strings"

	"github.com/jackc/pgx/v5"

	"github.com/novate-clearing/novate/internal/api"
)

// restoreBefore lets Temporal see a step done, puts back books that lack it, and does what docs/recovery.md says.
// The senders rest between the copy and the restore, so that all that was acknowledged is still owed.
func (o *ordeal) restoreBefore(step api.Step, s *senders) {
	defer o.note(restoreBooks, "before", step)()
	s.whileResting(func() {
		o.whileStopped(`create database backup template novate`)
		o.approach(step)
		o.awaitDone(step)
		o.whileStopped(`drop database novate`, `alter database backup rename to novate`)
	})

	o.approach(step)
	eventually(o, "the day halts, and says why", func() bool {
		return slices.ContainsFunc(o.ask("").Steps, func(s api.Step) bool { return s.Halted && strings.Contains(s.Failure, "behind Temporal") })
	})
	s.await(o, acknowledged)
	command(o, o.server.operator, "resume").wantStatus(o, 0)
}

// whileStopped runs statements on the cluster while no process has the books open.
func (o *ordeal) whileStopped(statements ...string) {
	o.worker.stop(o, os.Interrupt).wantStatus(o, 0)
	o.server.stop(o, os.Interrupt).wantStatus(o, 0)
	address, err := url.Parse(o.databaseURL())
	must(o, err)
	address.Path = "/postgres"
	conn, err := pgx.Connect(o.Context(), address.String())
	must(o, err)
	defer conn.Close(o.Context())
	// An earlier fault may have left sessions that nobody has ended yet.
	const disconnect = `select pg_terminate_backend(pid) from pg_stat_activity where datname = 'novate'`
	for _, statement := range slices.Insert(statements, 0, disconnect) {
		_, err := conn.Exec(o.Context(), statement)
		must(o, err)
	}
	o.server = serve(o, o.env, o.state, o.flags...)
	o.worker = start(o, o.env, "worker")
	o.worker.awaitReady(o)
}
