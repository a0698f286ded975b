package input

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/domain/member"
	"github.com/novate-clearing/novate/domain/security"
	"github.com/novate-clearing/novate/internal/tabular"
)

// checkAll checks rows written as "kind column=value ...", on lines 1, 2 and so on.
func checkAll(c *Catalog, rows ...string) (faults tabular.Faults) {
	for i, text := range rows {
		kind, values, _ := strings.Cut(text, " ")
		row := rowOf(Kind(kind), values)
		row.Line = i + 1
		faults = append(faults, c.Check(row)...)
	}
	return faults
}

func TestCatalog(t *testing.T) {
	const (
		listKiln  = "securities cusip=" + kiln + " symbol=KILN"
		closeKiln = "prices date=2026-03-02 cusip=KILN close=20"
	)
	tests := []struct {
		name string
		rows []string
		want string // the start of the only fault
	}{
		{"a member repeated by value", []string{"members member=A excess_net_capital=5", "members member=A type=full excess_net_capital=5.00"}, ""},
		{"ids are text", []string{"members member=5 name=One", "members member=0005 name=Other"}, ""},
		{"a member contradicted", []string{"members member=A", "members member=B", "members member=A exempt=yes"},
			`members.csv line 3, column member, value "A": line 1 gives this member with other values`},
		{"a security repeated by value", []string{listKiln + " haircut=0.5", listKiln + " haircut=0.50"}, ""},
		{"a security contradicted", []string{"securities symbol=KILN", "securities symbol=KILN haircut=0"},
			`securities.csv line 2, column symbol, value "KILN": line 1 gives this security with other values`},
		{"a symbol on two securities", []string{listKiln, "securities cusip=" + loom + " symbol=KILN"},
			`securities.csv line 2, column symbol, value "KILN": ` + kiln + ", on line 1, already goes by this symbol"},
		{"a symbol that is another's id", []string{listKiln, "securities cusip=KILN"}, `securities.csv line 2, column cusip, value "KILN"`},
		{"an agent who is a member", []string{"members member=A", listKiln + " type=etf agent=A"}, ""},
		{"an agent who is not", []string{"members member=0005", listKiln + " type=etf agent=5"},
			`securities.csv line 2, column agent, value "5": no such member, but there is 0005`},
		{"a close repeated under another name", []string{listKiln, closeKiln, closeKiln + ".00 cusip=" + kiln}, ""},
		{"closes a page apart", []string{listKiln, closeKiln, closeKiln + "1 date=2026-04-03"}, ""},
		{"a close contradicted", []string{listKiln, closeKiln, closeKiln, closeKiln + "1"},
			`prices.csv line 4, column cusip, value "KILN": line 2 gives its close of 2026-03-02 with other values`},
		{"a volume contradicted", []string{listKiln, closeKiln, closeKiln + " volume=9"}, "prices.csv line 3"},
		{"a close of no security", []string{closeKiln}, `prices.csv line 1, column cusip, value "KILN": no such security`},
		{"a faulty member is still an agent", []string{"members member=A type=x", listKiln + " agent=A"}, "members.csv line 1"},
		{"a faulty security still has closes", []string{listKiln + " type=x", closeKiln}, "securities.csv line 1"},
		{"so has one with no id", []string{listKiln + " cusip=99100K109", closeKiln, closeKiln + " cusip=99100K109"}, "securities.csv line 1"},
	}
	for _, tt := range tests {
		t.Run(tt.name, func(t *testing.T) {
			faults := checkAll(NewCatalog(nil, nil), tt.rows...)
			if len(faults) != min(len(tt.want), 1) || !strings.HasPrefix(faults.Error(), tt.want) {
				t.Errorf("got\n%v\nwant\n%s", faults, tt.want)
			}
		})
	}
}

func TestCatalogReplacesWhatWasKnown(t *testing.T) {
	roll := member.Roll{"A": {ID: "A", Name: "Old", CeasedAt: 7}}
	c := NewCatalog(roll, listed)
	faults := checkAll(c,
		"members member=A name=New",
		"members member=A name=New",
		"securities cusip="+kiln+" symbol=OVEN",
		"securities cusip="+loom+" symbol=KILN agent=A",
	)
	if faults != nil {
		t.Fatal(faults)
	}
	if m := c.Members()["A"]; m.Name != "New" || m.CeasedAt != 7 {
		t.Errorf("the member is %+v, want the new name and still ceased", m)
	}
	if s, err := c.Securities().Find("cusip", "KILN"); err != nil || s.ID != loom {
		t.Errorf("KILN is %+v, %v, want %s", s, err, loom)
	}
	if roll["A"].Name != "Old" || listed.Get(kiln).Symbol != "KILN" {
		t.Error("the catalog changed what it started from")
	}
}

func TestCatalogGuardsKnownSymbols(t *testing.T) {
	faults := checkAll(NewCatalog(nil, listed), "securities cusip="+loom+" symbol=KILN")
	if !strings.Contains(faults.Error(), kiln+" already goes by this symbol") {
		t.Errorf("got %q", faults)
	}
}

func TestCatalogDoesNotBlameRowsForAnUnreadTable(t *testing.T) {
	c := NewCatalog(nil, nil)
	c.Unread(Members)
	c.Unread(Securities)
	faults := checkAll(c, "securities symbol=A agent=B", "prices date=2026-03-02 cusip=KILN close=free")
	if got := columnsOf(faults); got != "close" {
		t.Errorf("got faults in %q, want only close", got)
	}
}

func TestCatalogNotesTheFirstRepairs(t *testing.T) {
	var rows []string
	for i := range mostNotes + 2 {
		rows = append(rows, fmt.Sprintf("securities cusip=9910%dK10", i))
	}
	c := NewCatalog(nil, nil)
	if faults := checkAll(c, rows...); faults != nil {
		t.Fatal(faults)
	}
	notes := c.Notes()
	if len(notes) != mostNotes+1 || !strings.HasPrefix(notes[0], "securities.csv line 1: CUSIP 99100K10 was read as "+kiln) ||
		!strings.Contains(notes[mostNotes], "2 more") {
		t.Errorf("got %q", notes)
	}
}

func TestRows(t *testing.T) {
	tests := map[string][]string{
		"ticker\nKILN\nLOOM\n":  {"s.csv 2 KILN", "s.csv 3 LOOM"},
		"name,type\nKiln,etf\n": {"s.csv line 1, column cusip: add this column, or one headed symbol"},
	}
	for content, want := range tests {
		r, err := tabular.NewReader("s.csv", strings.NewReader(content), Securities.Schema())
		if err != nil {
			t.Fatal(err)
		}
		var got []string
		for row, err := range Rows(Securities, "s.csv", r) {
			if err != nil {
				got = append(got, err.Error())
				continue
			}
			got = append(got, fmt.Sprint(row.File, " ", row.Line, " ", row.Cell("symbol")))
		}
		if !slices.Equal(got, want) {
			t.Errorf("%q: got %q, want %q", content, got, want)
		}
	}
}

// BenchmarkCloseIndex takes a year of 10,000 securities.
func BenchmarkCloseIndex(b *testing.B) {
	ids := make([]security.ID, 10_000)
	for i := range ids {
		ids[i] = security.ID(fmt.Sprint("S", i))
	}
	b.ReportAllocs()
	for b.Loop() {
		index := newCloseIndex()
		for day := range calendar.Date(250) {
			for _, id := range ids {
				if _, _, differs := index.add(security.Close{Security: id, Date: monday + day*7/5, Price: 1}, Row{}); differs {
					b.Fatal("a new close differs")
				}
			}
		}
	}
}
