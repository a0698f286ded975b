package cli

import (
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"slices"

	"github.com/spf13/cobra"

	"github.com/novate-clearing/novate/domain/margin"
	"github.com/novate-clearing/novate/domain/member"
	"github.com/novate-clearing/novate/domain/money"
	"github.com/novate-clearing/novate/internal/portfolio"
	"github.com/novate-clearing/novate/internal/scenario"
	"github.com/novate-clearing/novate/internal/tabular"
)

// outputFormat is a flag that says how a calculator prints.
type outputFormat string

const (
	asTable outputFormat = "table"
	asCSV   outputFormat = "csv"
	asJSON  outputFormat = "json"
)

func (f *outputFormat) String() string { return string(*f) }

func (f *outputFormat) Type() string { return "FORMAT" }

func (f *outputFormat) Set(text string) error {
	if *f = outputFormat(text); *f != asTable && *f != asCSV && *f != asJSON {
		return errors.New("write table, csv or json")
	}
	return nil
}

// openStudy reads a calculator's folder, and shows what the reader has to say about it.
func openStudy(cmd *cobra.Command, dir, proposal string) (*portfolio.Study, error) {
	bar := newProgress(cmd.ErrOrStderr(), "Reading "+dir, unknownTotal)
	study, err := scenario.OpenStudy(cmd.Context(), dir, proposal, bar.set)
	bar.finish()
	if _, ok := errors.AsType[*scenario.Error](err); ok {
		return nil, badInputf("cannot use the files in %s:\n%w", dir, err)
	}
	if err != nil {
		return nil, err
	}
	for _, note := range study.Notes {
		say(cmd.ErrOrStderr(), "Note: %s", note)
	}
	return study, nil
}

// unusable blames the input for an error of a study, which reads no files.
func unusable(err error) error {
	const mostShown = 50
	if errors.Is(err, money.ErrOverflow) {
		return badInputf("%w; look for a quantity or a price with too many digits", err)
	}
	if faults, ok := errors.AsType[tabular.Faults](err); ok && len(faults) > mostShown {
		return badInputf("%w\nand %d more", faults[:mostShown], len(faults)-mostShown)
	}
	return badInput{err}
}

// needMember checks the value of a flag that names a member.
func needMember(study *portfolio.Study, flag string, id member.ID) error {
	const mostShown = 10
	members := study.Members()
	if slices.Contains(members, id) {
		return nil
	}
	return badInputf("--%s %s: this member has no positions; name one that has, such as %v", flag, id, members[:min(len(members), mostShown)])
}

// warn shows the first few warnings of each kind, so that a common one cannot bury a rare one.
func warn(w io.Writer, warnings []margin.Warning) {
	const mostShown = 10
	var kinds []margin.Suspicion
	seen := map[margin.Suspicion]int{}
	for _, warning := range warnings {
		switch seen[warning.Code]++; {
		case seen[warning.Code] <= mostShown:
			say(w, "Warning: %s", warning)
		case seen[warning.Code] == mostShown+1:
			kinds = append(kinds, warning.Code)
		}
	}
	for _, kind := range kinds {
		say(w, "Warning: and %s more of the kind %s", figure(seen[kind]-mostShown), kind)
	}
}

func writeJSON(w io.Writer, value any) error {
	encoder := json.NewEncoder(w)
	encoder.SetIndent("", "  ")
	encoder.SetEscapeHTML(false)
	return encoder.Encode(value)
}

// writeCSV takes the first column for text, and lets the others hold negative numbers.
func writeCSV(w io.Writer, columns []string, rows [][]string) error {
	schema := tabular.Schema{{Name: columns[0]}}
	for _, name := range columns[1:] {
		schema = append(schema, tabular.Column{Name: name, Type: tabular.Number})
	}
	out := tabular.NewWriter(w, schema)
	for _, row := range rows {
		if err := out.Write(row); err != nil {
			return fmt.Errorf("writing the result: %w", err)
		}
	}
	return out.Flush()
}
