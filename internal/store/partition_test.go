package store_test

import (
	"os"
	"slices"
	"testing"

	"github.com/jackc/pgx/v5"
	"github.com/jackc/pgx/v5/stdlib"
	"github.com/pressly/goose/v3"

	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/domain/contract"
	"github.com/novate-clearing/novate/domain/trade"
	"github.com/novate-clearing/novate/internal/pgtest"
	"github.com/novate-clearing/novate/internal/store"
)

// partitioned is books whose tables the test can list.
type partitioned struct {
	*testing.T
	books *store.Store
	conn  *pgx.Conn
}

func openPartitioned(t *testing.T, url string) partitioned {
	t.Helper()
	books, err := store.Open(t.Context(), url)
	check(t, err)
	t.Cleanup(books.Close)
	conn, err := pgx.Connect(t.Context(), url)
	check(t, err)
	t.Cleanup(func() { _ = conn.PgConn().Conn().Close() })
	return partitioned{t, books, conn}
}

// book books a trade for each of some days up to a date, and checks that they are all found again.
func (p partitioned) book(day, last calendar.Date, dates int) {
	p.Helper()
	var contracts []*contract.Contract
	var keys []trade.Key
	for back := range calendar.Date(dates) {
		c := newContract(day.String(), last-back)
		c.SettlementDate = day + 1
		contracts, keys = append(contracts, c), append(keys, keyOf(c))
	}
	update(p.T, p.books, func(tx *store.Tx) {
		check(p.T, tx.SaveContracts(p.Context(), day, 1, contracts))
		if found, err := tx.Trades(p.Context(), keys, keys); len(found) != dates || err != nil {
			p.Errorf("found %d of %d trades: %v", len(found), dates, err)
		}
	})
}

func (p partitioned) wantTables(want ...string) {
	p.Helper()
	rows, _ := p.conn.Query(p.Context(), `select substr(inhrelid::regclass::text, 11) from pg_inherits where inhparent = 'contracts'::regclass order by 1`)
	if got, err := pgx.CollectRows(rows, pgx.RowTo[string]); !slices.Equal(got, want) || err != nil {
		p.Errorf("got the tables %q, %v; want %q", got, err, want)
	}
}

func TestPartitionsFollowTheBusinessDaysAndNotTheTradeDates(t *testing.T) {
	t.Parallel()
	p := openPartitioned(t, pgtest.URL(t))
	p.book(monday, monday-5000, 1)
	p.book(monday, monday, 5000)
	p.wantTables("2026_03_01_and_before", "2026_03_02")

	// Nothing was booked for a week.
	p.book(monday+7, monday+7, 5000)
	p.book(monday+9, monday+9, 2)
	p.wantTables("2026_03_01_and_before", "2026_03_02", "2026_03_08_and_before", "2026_03_09", "2026_03_10", "2026_03_11")

	// What has been archived leaves a gap like any other.
	_, err := p.conn.Exec(t.Context(), `drop table contracts_2026_03_01_and_before, contracts_2026_03_02`)
	check(t, err)
	p.book(monday+10, monday+3, 10)
	p.wantTables("2026_03_02_and_before", "2026_03_08_and_before", "2026_03_09", "2026_03_10", "2026_03_11")
}

func TestTheFirstReleasesPartitionsOfOldDatesAreMerged(t *testing.T) {
	t.Parallel()
	ctx, url := t.Context(), pgtest.URL(t)
	config, err := pgx.ParseConfig(url)
	check(t, err)
	db := stdlib.OpenDB(*config)
	defer db.Close()
	release, err := goose.NewProvider(goose.DialectPostgres, db, os.DirFS("migrations"), goose.WithTableName("schema_versions"))
	check(t, err)
	_, err = release.UpTo(ctx, 9)
	check(t, err)
	_, err = db.ExecContext(ctx, `insert into installation (first_day) values ('2026-03-02')`)
	check(t, err)
	const dates = 40
	for back := range calendar.Date(dates) {
		day := (tuesday - back).Time()
		name, date := day.Format("contracts_2006_01_02"), day.Format("'2006-01-02'")
		_, err = db.ExecContext(ctx, `create table `+name+` partition of contracts for values in (`+date+`);
			insert into contracts values (1, 1, 1, 1, '2026-03-03', `+date+`, '2026-03-04', '2026-03-04', 1, false, 'cns', 'NYSE', 'T1', 'A', 'B', 'KILN')`)
		check(t, err)
	}
	// A view keeps one table from being dropped, and so interrupts the migration halfway.
	_, err = db.ExecContext(ctx, `create view obstacle as table contracts_2026_02_20`)
	check(t, err)
	if _, err := store.Open(ctx, url); err == nil {
		t.Fatal("the migration was not interrupted")
	}
	_, err = db.ExecContext(ctx, `drop view obstacle`)
	check(t, err)

	p := openPartitioned(t, url)
	p.wantTables("2026_03_01_and_before", "2026_03_02", "2026_03_03")
	update(t, p.books, func(tx *store.Tx) {
		if rows := report(t, tx, "contracts", tuesday); len(rows) != dates {
			t.Errorf("%d of %d contracts are left", len(rows), dates)
		}
	})
	if err := saveContracts(ctx, p.books, 2, newContract("T1", tuesday-30)); err == nil {
		t.Error("a trade from before the migration was booked again")
	}
	p.book(tuesday+1, tuesday+1, 100)
}
