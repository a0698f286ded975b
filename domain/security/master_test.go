package security_test

import (
	"errors"
	"slices"
	"strings"
	"testing"

	"github.com/novate-clearing/novate/domain/reject"
	"github.com/novate-clearing/novate/domain/security"
)

var master = security.NewMaster([]security.Security{
	{ID: "87612E106", Symbol: "TGT"},
	{ID: "037833100", Symbol: "AAPL"},
	{ID: "084670702", Symbol: "BRK.B"},
	{ID: "BF-B"},
	{ID: "ACME", Symbol: "ACME"},
	{ID: "37045V100", Symbol: "GM"},
	{ID: "370442105", Symbol: "GM"},
	{ID: "057665200", Symbol: "BCPC"},
	{ID: "117043505", Symbol: "BCpC"},
	// Each of these two is 23135106, damaged in its own way.
	{ID: "023135106", Symbol: "AMZN"},
	{ID: "231351065"},
})

var findCases = []struct {
	name     security.Identifier
	id       security.ID
	restored bool
}{
	{"037833100", "037833100", false},
	{"87612e106", "87612E106", false},
	{"AAPL", "037833100", false},
	{" aapl ", "037833100", false},
	{"BRK-B", "084670702", false},
	{"brk/b", "084670702", false},
	{"BRK B", "084670702", false},
	{"bf.b", "BF-B", false},
	{"acme", "ACME", false},
	{"BCpC", "117043505", false},
	{"US0378331005", "037833100", false},
	{"37833100", "037833100", true},
	{"37833100.0", "037833100", true},
	{"03783310", "037833100", true},
	{"87612e10", "87612E106", true},
}

func TestFind(t *testing.T) {
	for _, tc := range findCases {
		s, err := master.Find("cusip", tc.name)
		if err != nil || s != master.Get(tc.id) {
			t.Errorf("Find(%q) = %v, %v; want %s", tc.name, s, err, tc.id)
		} else if s.Restored(tc.name) != tc.restored {
			t.Errorf("Restored(%q) = %t", tc.name, !tc.restored)
		}
	}
}

func TestFindRefuses(t *testing.T) {
	for name, remedy := range map[security.Identifier]string{
		"":             "send the security's CUSIP",
		"MSFT":         "add it to securities.csv",
		"594918104":    "add it to securities.csv",
		"US5949181045": "add it to securities.csv",
		"GM":           "could be 370442105 or 37045V100",
		"bcpc":         "could be 057665200 or 117043505",
		"23135106":     "could be 023135106 or 231351065",
		"037833101":    "the check digit is 1",
		"US0378331006": "fails its check digits",
		"8.76E+110":    "a spreadsheet turned this CUSIP into a number",
		"2824100":      "if this is 002824100, which a spreadsheet",
		"2824101":      "if a spreadsheet dropped its leading zeros",
	} {
		s, err := master.Find("etf", name)
		got, ok := errors.AsType[*reject.Error](err)
		if s != nil || !ok || got.Code != reject.UnknownSecurity || got.Field != "etf" || !strings.Contains(got.Remedy, remedy) {
			t.Errorf("Find(%q) = %v, %v; want a refusal with %q", name, s, err, remedy)
		}
	}
}

func TestShareClasses(t *testing.T) {
	m := security.NewMaster([]security.Security{
		{ID: "084670702", Symbol: "BRK.B"},
		{ID: "HEIA"},
		{ID: "ZZCB"},
		{ID: "ZZC-B"},
		{ID: "LEN.B"},
		{ID: "LEN/B"},
		{ID: "BAC-PB"},
		{ID: "SNOW"},
		{ID: "CB"},
	})
	const unknown = "no such security; correct the identifier, or add it to securities.csv"
	for name, want := range map[security.Identifier]struct{ now, requiringMarks string }{
		"BRKB":  {"084670702", unknown},
		"BRKb":  {"084670702", unknown},
		"BRK B": {"084670702", "084670702"},
		"HEI.A": {"HEIA", unknown},
		"hei/a": {"HEIA", unknown},
		"ZZCB":  {"ZZCB", "ZZCB"},
		"ZZC.B": {"ZZC-B", "ZZC-B"},
		"LENB":  {"this could be LEN.B or LEN/B; send the full CUSIP of the one you mean", unknown},
		"BRK":   {unknown, unknown},
		"BRKA":  {unknown, unknown},
		"BR.KB": {unknown, unknown},
		"BACPB": {unknown, unknown},
		"SNO.W": {unknown, unknown},
		"C.B":   {unknown, unknown},
	} {
		for master, want := range map[*security.Master]string{m: want.now, m.RequiringMarks(): want.requiringMarks} {
			s, err := master.Find("cusip", name)
			if refusal, ok := errors.AsType[*reject.Error](err); ok && refusal.Remedy != want || !ok && string(s.ID) != want {
				t.Errorf("Find(%q) = %v, %v; want %s", name, s, err, want)
			}
		}
	}
}

func TestFindByIDOrSymbolDoesNotAllocate(t *testing.T) {
	for _, name := range []security.Identifier{"037833100", "AAPL"} {
		allocations := testing.AllocsPerRun(100, func() {
			if s, err := master.Find("cusip", name); err != nil || s.Restored(name) {
				t.Errorf("Find(%q) = %v, %v", name, s, err)
			}
		})
		if allocations != 0 {
			t.Errorf("Find(%q) allocates %v times", name, allocations)
		}
	}
}

func TestMasterKeepsItsOwnCopyOfTheLatestRows(t *testing.T) {
	rows := []security.Security{{ID: "B", Symbol: "OLD"}, {ID: "A", Symbol: "ONE"}, {ID: "B", Symbol: "NEW"}}
	m := security.NewMaster(rows)
	clear(rows)
	clear(m.All())

	var symbols []string
	for _, s := range m.All() {
		symbols = append(symbols, s.Symbol)
	}
	if want := []string{"ONE", "NEW"}; !slices.Equal(symbols, want) {
		t.Errorf("All has %v, want %v", symbols, want)
	}
	if s, err := m.Find("cusip", "OLD"); err == nil {
		t.Errorf("a replaced symbol still finds %v", s)
	}
}

func FuzzFind(f *testing.F) {
	for _, tc := range findCases {
		f.Add(string(tc.name))
	}
	f.Fuzz(func(t *testing.T, name string) {
		s, err := master.Find("cusip", security.Identifier(name))
		refusal, refused := errors.AsType[*reject.Error](err)
		if refused && (s != nil || refusal.Code != reject.UnknownSecurity) || !refused && (s == nil || s != master.Get(s.ID)) {
			t.Errorf("Find(%q) = %v, %v", name, s, err)
		}
	})
}

func BenchmarkFindByID(b *testing.B) {
	for b.Loop() {
		if _, err := master.Find("cusip", "037833100"); err != nil {
			b.Fatal(err)
		}
	}
}
