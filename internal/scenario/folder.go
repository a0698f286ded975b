package scenario

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/novate-clearing/novate/internal/input"
	"github.com/novate-clearing/novate/internal/tabular"
)

// rulesStem is the name of the file of settings, without ".toml".
const rulesStem = "rules"

const noSuchInput = "no input has that name"

var (
	tableFormats = []string{".csv", ".tsv", ".txt", ".xlsx"}
	// otherFormats cannot be read, but a file in one of them may well be meant as an input.
	otherFormats = []string{
		".xls", ".xlsm", ".xlsb", ".ods", ".numbers", ".tab", ".psv", ".dat", ".json", ".jsonl", ".parquet",
		".zip", ".bz2", ".xz", ".zst", ".toml", ".yaml", ".yml",
	}
)

// folder knows which file of a directory holds which input.
type folder struct {
	dir string
	// stems are the names that inputs go by, and files the file found for each.
	stems []string
	files map[string]string
	// downloads are the tables in the folder of prices, by their paths from dir.
	downloads []string
}

// survey lists dir and accounts for all that looks like an input. It returns nil if there is nothing to list.
// The files at the paths in except are the caller's own business.
func survey(dir string, kinds []input.Kind, found *findings, except ...string) *folder {
	entries, err := os.ReadDir(dir)
	if err != nil {
		refuseFolder(dir, err, found)
		return nil
	}
	f := &folder{dir: dir, stems: []string{rulesStem}, files: map[string]string{}}
	for _, kind := range kinds {
		f.stems = append(f.stems, string(kind))
	}
	var strays []string
	for _, entry := range entries {
		switch name := entry.Name(); {
		case isClutter(name), slices.ContainsFunc(except, func(path string) bool { return sameFile(path, f.path(name)) }):
		case isDir(f.path(name)) && strings.EqualFold(name, string(input.Prices)):
			f.listDownloads(name, found)
		case isDir(f.path(name)):
			f.noteFolder(name, found)
		case !f.claim(name, found):
			strays = append(strays, name)
		}
	}
	for _, name := range strays {
		f.explain(name, found)
	}
	return f
}

func refuseFolder(dir string, err error, found *findings) {
	switch info, statErr := os.Stat(dir); {
	case errors.Is(err, fs.ErrNotExist):
		found.refuse(dir, "no such folder; name the one that holds the input files")
	case statErr == nil && !info.IsDir():
		found.refuse(dir, "this is a file; name the folder that holds the input files")
	default:
		found.unreadable(dir, err)
	}
}

func (f *folder) path(name string) string { return filepath.Join(f.dir, name) }

// table returns the name of the file of that kind, or "" if there is none.
func (f *folder) table(kind input.Kind) string { return f.files[string(kind)] }

// claim reports whether name is that of an input, and takes the file if it can be used.
func (f *folder) claim(name string, found *findings) bool {
	stem, format := split(name)
	isTable := stem != rulesStem && slices.Contains(f.stems, stem) && slices.Contains(tableFormats, format)
	switch {
	case stem+format == fixLog && slices.Contains(f.stems, stem):
		stem = fixLog // it may lie beside trades.csv
	case !isTable && !strings.EqualFold(name, usualName(rulesStem)):
		return false
	}
	switch info, err := os.Stat(f.path(name)); {
	case f.files[stem] != "":
		found.refuse(name, "%s holds the %s too; merge the two, or move one out of the folder", f.files[stem], stem)
	case err != nil:
		found.unreadable(name, err)
	case !info.Mode().IsRegular():
		found.refuse(name, "this is a pipe or a device; save its content as a file")
	default:
		f.files[stem] = name
	}
	return true
}

// explain refuses a file that was surely meant as an input, and notes one that may have been.
func (f *folder) explain(name string, found *findings) {
	stem, format := split(name)
	stem, _, _ = strings.Cut(stem, ".") // as in trades.csv.txt
	isData := format == "" || slices.Contains(tableFormats, format) || slices.Contains(otherFormats, format)
	meant, near := tabular.Suggest(stem, f.stems)
	switch other := f.files[meant]; {
	case format == filepath.Ext(fixLog) && slices.Contains(f.stems, string(input.Trades)):
		found.refuse(name, "a FIX log is read only from %s; rename it or add it to that file, or move it out of the folder", fixLog)
	case stem == meant && other != "":
		found.note("%s was ignored: the %s are read from %s", name, meant, other)
	case !isData:
		if stem == meant {
			found.note("%s was ignored: the %s belong in %s", name, meant, usualName(meant))
		}
	case stem == meant:
		found.refuse(name, "the %s are not read from a file named so; save it as %s, or move it out of the folder", meant, usualName(meant))
	case near && other != "":
		found.refuse(name, "this looks like a second %s; merge it into %s, or move it out of the folder", usualName(meant), other)
	case near:
		found.refuse(name, "did you mean %s? Rename it, or move it out of the folder", usualName(meant))
	case format != "":
		found.note("%s was ignored: %s", name, noSuchInput)
	}
}

func (f *folder) noteFolder(name string, found *findings) {
	entries, err := os.ReadDir(f.path(name))
	holdsTables := slices.ContainsFunc(entries, func(entry fs.DirEntry) bool {
		_, format := split(entry.Name())
		return !isClutter(entry.Name()) && slices.Contains(tableFormats, format)
	})
	if err != nil || holdsTables {
		found.note("the folder %s was ignored: only the files beside it are read", name)
	}
}

// isClutter knows what lies beside inputs as a matter of course. A spreadsheet's lock file starts with ~$.
func isClutter(name string) bool {
	stem, _ := split(name)
	return strings.HasPrefix(name, ".") || strings.HasPrefix(name, "~$") || stem == "readme" || strings.EqualFold(name, "expected")
}

func isDir(path string) bool {
	info, err := os.Stat(path)
	return err == nil && info.IsDir()
}

func sameFile(a, b string) bool {
	first, errA := os.Stat(a)
	second, errB := os.Stat(b)
	return errA == nil && errB == nil && os.SameFile(first, second)
}

// split turns "Trades.CSV.gz" into "trades" and ".csv".
func split(name string) (stem, format string) {
	name = strings.TrimSuffix(strings.ToLower(name), ".gz")
	format = filepath.Ext(name)
	return strings.TrimSuffix(name, format), format
}

func usualName(stem string) string {
	if stem == rulesStem {
		return stem + ".toml"
	}
	return stem + ".csv"
}
