package store_test

import (
	"os"
	"strings"
	"testing"

	"github.com/novate-clearing/novate/domain/access"
	"github.com/novate-clearing/novate/internal/store"
)

func TestManualListsEveryReport(t *testing.T) {
	manual, err := os.ReadFile("../../docs/files.md")
	check(t, err)
	_, section, _ := strings.Cut(string(manual), "\n## Reports\n")
	section, _, _ = strings.Cut(section, "\n#")
	if got, want := strings.Count(section, "\n| `"), len(store.Reports()); got != want {
		t.Errorf("docs/files.md lists %d reports, and there are %d", got, want)
	}
	update(t, open(t), func(tx *store.Tx) {
		for _, name := range store.Reports() {
			rows, err := tx.Report(t.Context(), name, monday, access.House, store.Page{})
			check(t, err)
			check(t, rows.Close())
			var columns []string
			for _, c := range rows.Columns {
				columns = append(columns, c.Name)
			}
			if row := "| `" + name + "` | `" + strings.Join(columns, "`, `") + "` |"; !strings.Contains(section, row) {
				t.Errorf("docs/files.md lacks: %s", row)
			}
		}
	})
}
