package scenario

import (
	"fmt"
	"os"
	"path"
	"regexp"
	"slices"
	"strings"

	"github.com/novate-clearing/novate/domain/security"
	"github.com/novate-clearing/novate/internal/input"
)

// listDownloads takes in a folder of vendors' price files, one for each security.
func (f *folder) listDownloads(dir string, found *findings) {
	entries, err := os.ReadDir(f.path(dir))
	if err != nil {
		found.unreadable(dir, err)
	}
	for _, entry := range entries {
		name := path.Join(dir, entry.Name())
		_, format := split(entry.Name())
		switch info, err := os.Stat(f.path(name)); {
		case isClutter(entry.Name()):
		case err != nil:
			found.unreadable(name, err)
		case !info.Mode().IsRegular() || !slices.Contains(tableFormats, format):
			found.note("%s was ignored: prices are read from files such as %s/AAPL.csv", name, dir)
		default:
			f.downloads = append(f.downloads, name)
		}
	}
}

// downloads matches each vendor's file with the security that it is named after.
func (r *reader) downloads() (tables []table) {
	files := map[security.ID]string{}
	for _, name := range r.folder.downloads {
		switch s := r.namesake(name); {
		case s == nil:
			r.vendors.note("%s was ignored: no security goes by that name; name the file after a symbol or CUSIP of securities.csv", name)
		case files[s.ID] != "":
			r.found.refuse(name, "%s holds the prices of %s too; merge the two, or move one out of the folder", files[s.ID], s.ID)
		default:
			files[s.ID] = name
			tables = append(tables, table{name: name, kind: input.Prices, schema: input.DownloadColumns, download: s.ID})
		}
	}
	return tables
}

var (
	// countryTag is what some vendors put after a symbol, as in dia_us_d and aapl.us.
	countryTag = regexp.MustCompile(`[._]US(_D)?$`)
	nameBreak  = regexp.MustCompile(`[_ ]+`)
)

// namesake returns the security that a file is named after, or nil. The name may
// have other words in it, as "SPY Historical Data" has.
func (r *reader) namesake(file string) *security.Security {
	stem, _ := split(path.Base(file))
	stem = countryTag.ReplaceAllString(strings.ToUpper(stem), "")
	for _, name := range []string{stem, strings.ReplaceAll(stem, "_", ".")} {
		if s := r.catalog.Known(security.Identifier(name)); s != nil {
			return s
		}
	}
	// A name of short words only, such as BAC_PRL, is a symbol of its own, and not BAC's.
	const longestTag = 4
	words := nameBreak.Split(stem, -1)
	var fits []*security.Security
	for i, word := range words {
		others := slices.Delete(slices.Clone(words), i, i+1)
		s := r.catalog.Known(security.Identifier(word))
		if s != nil && slices.ContainsFunc(others, func(other string) bool { return len(other) > longestTag }) {
			fits = append(fits, s)
		}
	}
	if len(fits) == 1 {
		r.vendors.note("%s was read as the prices of %s", file, fits[0].ID)
		return fits[0]
	}
	s, _ := r.catalog.Find("", security.Identifier(stem)) // nil unless strangers are admitted
	return s
}

// vendorNotes keeps a thousand files from saying the same thing a thousand times.
type vendorNotes struct {
	notes                             []string
	more                              int
	both, adjustedOnly, blanks, early int
}

func (v *vendorNotes) note(format string, args ...any) {
	const most = 5
	if len(v.notes) == most {
		v.more++
		return
	}
	v.notes = append(v.notes, fmt.Sprintf(format, args...))
}

func (v *vendorNotes) add(d *input.Download) {
	for _, note := range d.Notes() {
		v.note("%s", note)
	}
	v.blanks += d.Blanks
	v.early += d.Early
	switch plain, adjusted := d.Columns(); {
	case plain && adjusted:
		v.both++
	case adjusted:
		v.adjustedOnly++
	}
}

func (v *vendorNotes) all() []string {
	notes := slices.Clone(v.notes)
	say := func(n int, format string) {
		if n > 0 {
			notes = append(notes, fmt.Sprintf(format, n))
		}
	}
	say(v.more, "and %d more on the files in prices/")
	say(v.both, "Close was used, and not Adj Close, in %d of the files in prices/: positions are valued at the price that traded")
	say(v.adjustedOnly, "Adj Close was used, as there is no Close, in %d of the files in prices/: it understates older prices by the dividends since")
	say(v.blanks, "there was no close in %d of the rows in prices/, so the close before stands for those days")
	say(v.early, "%d of the rows in prices/ were left out, as they are from before 1971")
	return notes
}
