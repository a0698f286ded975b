package tabular

import "regexp"

// Type tells the reader which spellings of a cell mean the same. A cell that
// it can read comes back in the canonical form given here. Any other comes
// back as written, for the caller's strict parser to refuse.
type Type int

// The types of column.
const (
	Text   Type = iota // trimmed
	Number             // -1234.5
	Date               // 2026-03-02
	Time               // 2026-03-02 14:30:00, then any fraction, then any offset as Z or -05:00
	Mark               // yes or no
	Word               // one of a few words: lower case, with underscores between its parts
)

// Column describes one column of a table.
type Column struct {
	Name string
	Type Type
	// Required columns must be in the header. Their cells may still be blank.
	Required bool
	// Aliases are the column's other usual names, best first.
	Aliases []string
	// Or names the columns of which any will do in place of this required one.
	Or []string
	// Incidental columns are read where a file happens to have them. A heading
	// near to one's name is no misspelling, and of two alike the first counts.
	Incidental bool
	// Like, unless nil, matches further headings, in lower case and without spaces or punctuation.
	// It is tried last, and only on a header that is complete without it.
	Like *regexp.Regexp
}

// Schema lists a table's columns. A row's cells come in this order, whatever the file's.
type Schema []Column

// Row is one row of data.
type Row struct {
	// Line is where the row starts in the file, counted from 1.
	Line int
	// Cells has one entry per column of the schema, blank where the file has none.
	Cells []string
	// Fault says why the row cannot be trusted as a whole, such as more cells than headings.
	Fault string
}
