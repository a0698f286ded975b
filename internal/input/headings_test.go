package input

import (
	"slices"
	"strings"
	"testing"
)

func firstRow(t *testing.T, kind Kind, table string) Row {
	t.Helper()
	upload, err := NewUpload(kind, kind.File(), []byte(table))
	if err != nil {
		t.Fatal(err)
	}
	defer upload.Close()
	for row, err := range upload.Rows() {
		if err != nil {
			t.Fatal(err)
		}
		return row
	}
	t.Fatalf("no row in %q", table)
	return Row{}
}

func TestEveryOtherHeadingFindsItsColumn(t *testing.T) {
	for _, kind := range slices.Concat(Sendable(), []Kind{Positions, Proposals}) {
		for _, column := range kind.Schema() {
			for _, alias := range column.Aliases {
				header, cells := []string{strings.ToUpper(strings.ReplaceAll(alias, "_", " "))}, "7"
				for _, other := range kind.Schema() {
					if other.Name != column.Name && (other.Required || kind == Securities) {
						header, cells = append(header, other.Name), cells+",8"
					}
				}
				if got := firstRow(t, kind, strings.Join(header, ",")+"\n"+cells+"\n").Cell(column.Name); got != "7" {
					t.Errorf("%s under %v: %s is %q", kind, header, column.Name, got)
				}
			}
		}
	}
}

func TestAProposalTakesALetterForItsSide(t *testing.T) {
	catalog := NewCatalog(nil, nil)
	catalog.AdmitStrangers()
	for side, want := range map[string]string{"B": "A/", "s": "/A"} {
		got, err := Proposed(firstRow(t, Proposals, "Member,B/S,Ticker,Qty\nA,"+side+",KILN,5\n"), catalog)
		if err != nil || string(got.Buyer+"/"+got.Seller) != want {
			t.Errorf("%s: got %+v and %v", side, got.Terms, err)
		}
	}
}
