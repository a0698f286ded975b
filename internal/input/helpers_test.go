package input

import (
	"errors"
	"slices"
	"strings"
	"testing"

	"github.com/novate-clearing/novate/domain/reject"
	"github.com/novate-clearing/novate/internal/domaintest"
	"github.com/novate-clearing/novate/internal/tabular"
)

func TestMain(m *testing.M) { domaintest.Main(m) }

const (
	kiln = "99100K106"
	loom = "99200L103"
)

// rowOf makes a row from "column=value column=value". A later value replaces an earlier one.
func rowOf(kind Kind, values string) Row {
	schema := kind.Schema()
	cells := make([]string, len(schema))
	for pair := range strings.SplitSeq(values, " ") {
		column, value, _ := strings.Cut(pair, "=")
		cells[slices.IndexFunc(schema, func(c tabular.Column) bool { return c.Name == column })] = value
	}
	return Row{Kind: kind, File: string(kind) + ".csv", Row: tabular.Row{Line: 2, Cells: cells}}
}

// verdict gives a rejection as "CODE field", and no error as "".
func verdict(t *testing.T, err error) string {
	t.Helper()
	if err == nil {
		return ""
	}
	r, ok := errors.AsType[*reject.Error](err)
	if !ok || r.Remedy == "" {
		t.Fatalf("error %q is no rejection with a remedy", err)
	}
	return string(r.Code) + " " + r.Field
}

// columnsOf lists the columns that the faults name.
func columnsOf(faults tabular.Faults) string {
	columns := make([]string, len(faults))
	for i, f := range faults {
		columns[i] = f.Column
	}
	return strings.Join(columns, " ")
}
