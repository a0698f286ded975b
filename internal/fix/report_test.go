package fix_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/novate-clearing/novate/internal/fix"
	"github.com/novate-clearing/novate/internal/fix/fixtest"
	"github.com/novate-clearing/novate/internal/input"
)

const sound = "35=AE|49=X|571=T1|" + fixtest.Trade

// rowOf maps the sound report with one part of it replaced.
func rowOf(t *testing.T, old, replacement string) input.Row {
	t.Helper()
	m, err := fix.Parse(fixtest.Message(strings.Replace(sound, old, replacement, 1)))
	if err != nil {
		t.Fatal(err)
	}
	return fix.Row(m)
}

func TestReportsThatAreRead(t *testing.T) {
	const usual = "X,T1,2026-03-02,KILN,A,B,100,20"
	for _, test := range []struct{ old, replacement, want string }{
		{"", "", usual},
		{"32=", "487=0|856=0|150=F|63=0|15=USD|32=", usual},
		{"32=100|31=20", "487=00|856=000|423=02|32=0100|31=020", "X,T1,2026-03-02,KILN,A,B,0100,020"},
		{fixtest.NSCCSides, "552=02|54=1|453=002|448=A|452=04|448=B|452=018|54=2|453=00|", usual},
		{"54=2", "576=01|577=04|54=2", usual + ",,yes"},
		{"32=", "63=6|829=007|32=", usual + ",,,,,,7"},
		{"32=", "487=02|487=2|572=007|32=", usual + ",,,,,007"},
		{"32=", "354=07|355=a|32=5||32=", usual},
		{"32=", "354=1|355=é|32=", usual},
		{"49=X", "49=HUB|115=X", usual},
		{fixtest.NSCCSides, fixtest.PlainSides, usual},
		{fixtest.NSCCSides, "552=2|54=5|453=1|448=B|452=4|54=1|453=2|448=DESK|452=1|448=A|452=4|", usual},
		{"54=2|", "54=2|453=2|448=B|452=4|448=A|452=18|", usual},
		{"55=KILN", "55=[N/A]|22=1|48=037833100", "X,T1,2026-03-02,037833100,A,B,100,20"},
		{"55=KILN", "22=4|48=US0378331005", "X,T1,2026-03-02,US0378331005,A,B,100,20"},
		{"55=KILN", "55=BRK|65=B", "X,T1,2026-03-02,BRK.B,A,B,100,20"},
		{"32=", "64=20260305|32=", usual + ",2026-03-05"},
		{"32=", "63=6|64=20260305|32=", usual + ",2026-03-05"},
		{"32=", "63=1|32=", usual + ",,,,,,0"},
		{"32=", "63=2|32=", usual + ",,,,,,1"},
		{"32=", "63=6|829=12|32=", usual + ",,,,,,12"},
		{"54=2", "576=2|577=0|577=4|54=2", usual + ",,yes"},
		{"32=", "487=2|572=T0|32=", usual + ",,,,,T0"},
		{fixtest.Trade, "75=20260302|487=4|572=T0", "X,T1,2026-03-02,,,,,,,,,T0"},
	} {
		row := rowOf(t, test.old, test.replacement)
		_, err := input.Trade(row)
		if got := strings.TrimRight(strings.Join(row.Cells, ","), ","); got != test.want || err != nil {
			t.Errorf("%s: got %s and %v, want %s", test.replacement, got, err, test.want)
		}
	}
}

// FuzzParse holds that a message which can be read is read the same once it has been written out.
func FuzzParse(f *testing.F) {
	f.Add(fixtest.Report("T1", "14:30:00"))
	f.Add(fixtest.Message("35=AE|452=04|354=6|355=|10=0||93=1|89=|"))
	f.Fuzz(func(t *testing.T, text string) {
		m, err := fix.Parse(text)
		if fix.Row(m); err != nil {
			return
		}
		framing := func(f fix.Field) bool {
			return f.Tag == fix.BeginString || f.Tag == fix.BodyLength || f.Tag == fix.CheckSum || f.Tag.IsData()
		}
		m = slices.DeleteFunc(m, framing)
		again, err := fix.Parse(m.String())
		if err != nil || fix.Verify(m.String()) != nil || !slices.Equal(slices.DeleteFunc(again, framing), m) {
			t.Errorf("%q came back as %q, %v", m, again, err)
		}
	})
}

func TestReportsThatAreRejected(t *testing.T) {
	for _, test := range []struct{ old, replacement, want string }{
		{"571=T1|", "", "tag 571 is blank"},
		{"75=20260302", "75=20260230", `tag 75 "20260230"`},
		{"32=100", "32=100|32=200", `tag 32 "200": the tag comes twice`},
		{"32=100", "32=1e3", `quantity "1e3"`},
		{"31=20|", "", "tag 31 is blank"},
		{"54=2", "576=2|577=0|577=3|54=2", `tag 577 "3"`},
		{"54=2", "577=03|54=2", `tag 577 "3"`},
		{"32=", "487=1|32=", `tag 487 "1"`},
		{"32=", "487=4|32=", "tag 572 is blank"},
		{"32=", "487=2|32=", "tag 572 is blank"},
		{"32=", "572=T0|32=", `tag 572 "T0"`},
		{"32=", "856=6|32=", `tag 856 "6"`},
		{"32=", "150=H|32=", `tag 150 "H"`},
		{"32=", "423=9|32=", `tag 423 "9"`},
		{"32=", "15=CAD|32=", `tag 15 "CAD"`},
		{"32=", "22=2|48=2046251|32=", `tag 22 "2"`},
		{"32=", "63=6|32=", "tag 829 is blank"},
		{"32=", "63=6|829=-1|32=", `settlement_days "-1"`},
		{"32=", "63=6|829=256|32=", `settlement_days "256"`},
		{"32=", "63=7|32=", `tag 63 "7"`},
		{"54=2|", "", "tag 552"},
		{"54=2", "54=1", `tag 54 "1 and 1"`},
		{"453=2", "453=3", `tag 453 "3"`},
		{"452=4|", "", `tag 448 "A"`},
		{"452=4", "452=1", "buyer's clearing firm"},
		{"452=18", "452=17", "seller's clearing firm"},
		{"452=18", "452=4", "another clearing firm"},
		{"54=2|", "54=2|453=1|448=C|452=4|", "another clearing firm"},
	} {
		if _, err := input.Trade(rowOf(t, test.old, test.replacement)); err == nil || !strings.Contains(err.Error(), test.want) {
			t.Errorf("%s for %s: got %v, want %s", test.replacement, test.old, err, test.want)
		}
	}
}
