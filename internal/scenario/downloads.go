package scenario

import (
	"errors"
	"fmt"
	"os"
	"path"
	"regexp"
	"slices"
	"strings"
	"unicode"

	"github.com/novate-clearing/novate/domain/reject"
	"github.com/novate-clearing/novate/domain/security"
	"github.com/novate-clearing/novate/internal/input"
)

// listDownloads takes in a folder of vendors' price files.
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

// downloads matches each vendor's file with the security that it is named after, unless it names its own.
func (r *reader) downloads() (tables []table) {
	files := map[security.ID]string{}
	for _, name := range r.folder.downloads {
		t := table{name: name, kind: input.Prices, download: true}
		s := r.namesake(name)
		if s == nil && r.folder.namesSecurities(t) {
			if word := otherFigure(name); word != "" {
				r.vendors.note("%s was ignored: %q in its name says that it holds no closes", name, word)
			} else {
				tables = append(tables, t)
			}
			continue
		}
		if s == nil {
			s, _ = r.catalog.Find("", security.Identifier(stemOf(name))) // nil unless strangers are admitted
		}
		switch {
		case s == nil:
			r.vendors.note("%s was ignored: %s; name the file after a symbol or CUSIP of securities.csv", name, r.whyUnknown(stemOf(name)))
		case files[s.ID] != "":
			r.found.refuse(name, "%s holds the prices of %s too; merge the two, or move one out of the folder", files[s.ID], s.ID)
		default:
			files[s.ID], t.namesake = name, s.ID
			tables = append(tables, t)
		}
	}
	return tables
}

// whyUnknown names the securities that fit, if there are several.
func (r *reader) whyUnknown(name string) string {
	_, err := r.catalog.Securities().Find("", security.Identifier(name))
	if refusal, ok := errors.AsType[*reject.Error](err); ok && strings.HasPrefix(refusal.Remedy, "this could be") {
		why, _, _ := strings.Cut(refusal.Remedy, ";")
		return why
	}
	return "no security goes by that name"
}

var (
	// countryTag is what some vendors put after a symbol, as in dia_us_d and aapl.us.
	countryTag = regexp.MustCompile(`[._]US(_D)?$`)
	nameBreak  = regexp.MustCompile(`[_ ]+`)
)

func stemOf(file string) string {
	stem, _ := split(path.Base(file))
	return countryTag.ReplaceAllString(strings.ToUpper(stem), "")
}

// namesIn returns what a file may be named after: its whole name, or one word of it, as in "SPY Historical Data".
func namesIn(file string) (whole, words []security.Identifier) {
	stem := stemOf(file)
	// A name of short words only, such as BAC_PRL, is a symbol of its own, and not BAC's.
	const longestTag = 4
	all := nameBreak.Split(stem, -1)
	for i, word := range all {
		if slices.ContainsFunc(slices.Delete(slices.Clone(all), i, i+1), func(other string) bool { return len(other) > longestTag }) {
			words = append(words, security.Identifier(word))
		}
	}
	return []security.Identifier{security.Identifier(stem), security.Identifier(strings.ReplaceAll(stem, "_", "."))}, words
}

// namesake returns the known security that a file is named after, or nil.
func (r *reader) namesake(file string) *security.Security {
	whole, words := namesIn(file)
	for _, name := range whole {
		if s := r.catalog.Known(name); s != nil {
			return s
		}
	}
	var fits []*security.Security
	for _, word := range words {
		if s := r.catalog.Known(word); s != nil {
			fits = append(fits, s)
		}
	}
	if len(fits) != 1 {
		return nil
	}
	r.vendors.note("%s was read as the prices of %s", file, fits[0].ID)
	return fits[0]
}

// otherFigure returns the word by which the likes of volumes.csv tell that their figures are no closes, or "".
func otherFigure(file string) string {
	stem, _ := split(path.Base(file))
	words := strings.FieldsFunc(stem, func(c rune) bool { return !unicode.IsLetter(c) })
	// The last word tells, so that high_yield.csv holds closes and high_prices.csv does not.
	words = slices.DeleteFunc(words, func(word string) bool { return word == "prices" || word == "data" })
	if len(words) == 0 || !input.NamesOtherFigure(words[len(words)-1]) || strings.Contains(stem, "clos") {
		return ""
	}
	return words[len(words)-1]
}

// vendorNotes keeps a thousand files from saying the same thing a thousand times.
type vendorNotes struct {
	notes                              []string
	more                               int
	both, adjustedOnly, missing, early int
}

func (v *vendorNotes) note(format string, args ...any) {
	const most = 5
	if len(v.notes) == most {
		v.more++
		return
	}
	v.notes = append(v.notes, fmt.Sprintf(format, args...))
}

func (v *vendorNotes) add(d *input.PriceFile) {
	d.ExpectOtherColumns()
	for _, note := range d.LayoutNotes() {
		v.note("%s", note)
	}
	v.missing += d.Missing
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
	say(v.missing, "closes that are missing or zero were skipped in prices/ (%d in all), so the close before stands for those days")
	say(v.early, "%d of the closes in prices/ were left out, as they are from before 1971")
	return notes
}
