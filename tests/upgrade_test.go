package tests

import (
	"os"
	"path/filepath"
	"testing"

	"github.com/jackc/pgx/v5"
	"github.com/rogpeppe/go-internal/txtar"
	"go.temporal.io/api/enums/v1"

	"github.com/novate-clearing/novate/domain/etf"
	"github.com/novate-clearing/novate/domain/reject"
	"github.com/novate-clearing/novate/internal/postgres"
	"github.com/novate-clearing/novate/internal/statedir"
)

// releases has a folder for each release, with its books and the reports that they gave.
const releases = "releases"

func TestBooksOfEveryReleaseOpen(t *testing.T) {
	t.Parallel()
	dumps, err := filepath.Glob(filepath.Join(releases, "*", "books.sql"))
	if err != nil || len(dumps) == 0 {
		t.Fatalf("found no books in %s: %v", releases, err)
	}
	for _, dump := range dumps {
		t.Run(filepath.Base(filepath.Dir(dump)), func(t *testing.T) {
			t.Parallel()
			s := serve(t, nil, stateOf(t, dump))

			recorded, err := txtar.ParseFile(filepath.Join(filepath.Dir(dump), "reports.txt"))
			must(t, err)
			now := s.reports(t, "2026-03-02", "2026-03-03")
			for _, file := range recorded.Files {
				_, rows := parseTable(t, now[file.Name])
				rows.want(t, string(file.Data))
			}

			// A migration that was edited, and not added, shows here.
			fresh := serve(t, nil, t.TempDir())
			wantText(t, "the migrated schema", schemaOf(t, s.state), schemaOf(t, fresh.state))

			// The day of the upgrade has the release's rules, and still takes no trade that would halt it.
			oversize := awaitHandled(t, s.operator, submit(t, s.operator, "trades", tradeColumns+`XNYS,BIG1,2026-03-03,ABC,PART,AGNT,1000000000000,0.01
				XNYS,BIG2,2026-03-03,ABC,PART,AGNT,20000000000,50
				XNYS,SMALL,2026-03-03,ABC,AGNT,AGNT,1,48
				XNYS,BIG3,2026-03-03,ABC,PART,AGNT,20000000000,50`))
			if oversize.Accepted != 1 || oversize.Rejected != 3 || oversize.Rejections[2].Line != 5 || oversize.Rejections[2].Code != reject.TooLarge {
				t.Errorf("the oversize trades came to %+v", oversize)
			}

			if decided, err := s.decide(t, "WAITING", etf.Confirm); err != nil || decided.Status != etf.Accepted {
				t.Errorf("the pended order came to %+v, %v", decided, err)
			}
			s.setClock(t, instant(t, "2026-03-05 00:10:00"))
			s.reports(t, "2026-03-04").table(t, "settlement").where("member", "PART").want(t, "trades\n9000336.00")
			novate(t, "audit", "--data", s.state).wantStatus(t, 0)
		})
	}
}

// stateOf makes a state folder with the books of a dump.
func stateOf(t *testing.T, dump string) (state string) {
	t.Helper()
	ctx, state := t.Context(), t.TempDir()
	sql, err := os.ReadFile(dump)
	must(t, err)
	cluster, err := postgres.Start(ctx, postgres.Options{Dir: filepath.Join(state, statedir.ClusterDir)})
	must(t, err)
	defer func() { must(t, cluster.Stop()) }()
	must(t, cluster.EnsureDatabase(ctx, statedir.BooksDatabase))
	conn, err := pgx.Connect(ctx, cluster.URL(statedir.BooksDatabase))
	must(t, err)
	defer conn.Close(ctx)
	_, err = conn.Exec(ctx, string(sql))
	must(t, err)
	return state
}

// schemaOf describes the tables, indexes, constraints and functions, less the partitions that days bring.
func schemaOf(t *testing.T, state string) (schema string) {
	t.Helper()
	must(t, connectToBooks(t, state).QueryRow(t.Context(), `
		select string_agg(line, E'\n' order by line) from (
		  select concat_ws(' ', table_name, column_name, udt_name, is_nullable, column_default) from information_schema.columns where table_schema = 'public'
		  union all select indexdef from pg_indexes where schemaname = 'public'
		  union all select concat_ws(' ', conrelid::regclass, pg_get_constraintdef(oid)) from pg_constraint where connamespace = 'public'::regnamespace
		  union all select pg_get_functiondef(oid) from pg_proc where pronamespace = 'public'::regnamespace
		) s (line) where line !~ 'contracts_\d'`).Scan(&schema))
	return schema
}

func TestChangedTimesBreakNoOpenHistory(t *testing.T) {
	t.Parallel()
	s := serve(t, nil, t.TempDir(), "--clock", "2026-03-02 10:05:00")
	command(t, s.operator, "settings", "times.money_settlement=17:00", "times.summaries=[]", "--reason", "later").wantStatus(t, 0)
	// A new worker has to replay the day's history, under the new settings.
	s.stop(t, os.Interrupt).wantStatus(t, 0)
	s = serve(t, nil, s.state)
	s.setClock(t, instant(t, "2026-03-03 00:10:00"))

	for day, want := range map[string]string{"2026-03-02": "16:30 Settle money", "2026-03-03": "17:00 Settle money"} {
		wantPhrases(t, command(t, s.operator, "status", "--date", day).stdout, want)
	}
	wantPhrases(t, lines(s.history(t, "day/2026-03-02").of(enums.EVENT_TYPE_ACTIVITY_TASK_SCHEDULED).titles(t)),
		"11:45 Publish a trade summary", "16:30 Settle money")
}
