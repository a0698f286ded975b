package scenario

import (
	"errors"
	"iter"
	"maps"
	"slices"

	"github.com/novate-clearing/novate/domain/security"
	"github.com/novate-clearing/novate/internal/input"
	"github.com/novate-clearing/novate/internal/tabular"
)

// openPrices is open for prices.csv and the files of prices/.
func (r *reader) openPrices(t table) (source, error) {
	prices, release, err := r.folder.priceFile(t)
	if err != nil {
		return source{}, err
	}
	rows := prices.Rows()
	if t.download {
		symbols := prices.Symbols()
		anyKnown := slices.ContainsFunc(symbols, func(name security.Identifier) bool { return r.catalog.Known(name) != nil })
		if t.namesake != "" && len(symbols) > 0 && !anyKnown {
			// What passed for symbols are the headings of this security's own figures.
			return source{}, errors.Join(input.NoCloses(t.name), release())
		}
		if len(symbols) > 0 {
			t.namesake = ""
		}
		rows = r.attribute(t, rows)
	}
	return source{rows, func() error {
		if t.download {
			r.vendors.add(prices)
		} else {
			r.found.notes = append(r.found.notes, prices.Notes()...)
		}
		prices.UseHeadings(r.found.faults)
		return release()
	}}, nil
}

// attribute settles whose close each row of a vendor's file is. A row that names no known
// security is the namesake's, since vendors have their own symbols. With no namesake it is left out.
func (r *reader) attribute(t table, rows iter.Seq2[input.Row, error]) iter.Seq2[input.Row, error] {
	column := slices.IndexFunc(input.Prices.Schema(), func(c tabular.Column) bool { return c.Name == "cusip" })
	owners := map[string]string{}
	return func(yield func(input.Row, error) bool) {
		for row, err := range rows {
			if err != nil {
				yield(row, err)
				return
			}
			name := row.Cells[column]
			owner, seen := owners[name]
			if !seen {
				owner = r.owner(t, name)
				owners[name] = owner
			}
			if row.Cells[column] = owner; (owner != "" || name == "") && !yield(row, nil) {
				return
			}
		}
	}
}

// owner returns what a vendor's closes under name go by, or "" for those that are left out.
func (r *reader) owner(t table, name string) string {
	switch {
	case name != "" && r.catalog.Known(security.Identifier(name)) != nil:
		return name
	case t.namesake != "" || name == "":
		return string(t.namesake)
	}
	if _, err := r.catalog.Find("", security.Identifier(name)); err != nil {
		r.vendors.note("%s: the closes of %.64q were ignored: %s", t.name, name, r.whyUnknown(name))
		return ""
	}
	return name
}

func (f *folder) priceFile(t table) (prices *input.PriceFile, release func() error, err error) {
	file, content, err := openFile(f.path(t.name))
	if err != nil {
		return nil, nil, err
	}
	open := input.OpenPrices
	if t.download {
		open = input.OpenDownload
	}
	if prices, err = open(t.name, content); err != nil {
		return nil, nil, errors.Join(err, file.Close())
	}
	return prices, func() error { return errors.Join(prices.Close(), file.Close()) }, nil
}

// namesSecurities reports whether a file says whose prices it holds, or is a wide table with a fault to tell.
func (f *folder) namesSecurities(t table) bool {
	prices, release, err := f.priceFile(t)
	if err != nil {
		return errors.Is(err, input.ErrWide)
	}
	defer func() { _ = release() }() // nothing was written
	return prices.NamesSecurities()
}

// pricedNames reads ahead for every name that prices go by. It passes over faults, which reading them in earnest will tell.
func (f *folder) pricedNames() (all []security.Identifier) {
	if name := f.table(input.Prices); name != "" {
		all = f.namesWithin(table{name: name})
	}
	for _, name := range f.downloads {
		whole, words := namesIn(name)
		// BRKB.csv is one security, even if its rows say BRK-B.
		if within := f.namesWithin(table{name: name, download: true}); len(within) > 0 {
			all = append(all, within...)
		} else {
			all = append(append(all, whole...), words...)
		}
	}
	return all
}

func (f *folder) namesWithin(t table) []security.Identifier {
	prices, release, err := f.priceFile(t)
	if err != nil {
		return nil
	}
	defer func() { _ = release() }() // nothing was written
	if symbols := prices.Symbols(); len(symbols) > 0 || !prices.NamesSecurities() {
		return symbols
	}
	names := map[security.Identifier]bool{}
	for row, err := range prices.Rows() {
		if err == nil {
			names[security.Identifier(row.Cell("cusip"))] = true
		}
	}
	return slices.Collect(maps.Keys(names))
}
