package margin

import (
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/novate-clearing/novate/domain/money"
)

// String lays the explanation out for a terminal or a plain e-mail.
func (e Explanation) String() string {
	var p page
	p.paragraph("", "", fmt.Sprintf("Clearing Fund requirement of %s on %s: $%s", e.Member, e.Date, figure(e.Total)))
	p.blank()
	for _, sentence := range e.Summary {
		p.paragraph("", "", sentence)
	}
	p.blank()
	p.table("  ", "lrrrr", e.overview())
	if len(e.Warnings) > 0 {
		p.heading("Warnings")
		for _, w := range e.Warnings {
			p.paragraph("  ! ", "    ", w.String())
		}
		if e.MoreWarnings > 0 {
			p.paragraph("  ! ", "    ", fmt.Sprintf("and %d more, on smaller positions", e.MoreWarnings))
		}
	}
	for _, c := range e.Charges {
		if len(c.Steps)+len(c.Changes) > 0 {
			p.charge(c, "Compared with "+e.earlier())
		}
	}
	p.parameters(e.Parameters)
	return p.String()
}

func (e Explanation) overview() [][]string {
	rows := [][]string{{"Charge", "Amount", "Share"}}
	if e.Before != nil {
		rows[0] = append(rows[0], capitalise(e.earlier()), "Change")
	}
	for _, c := range append(slices.Clip(e.Charges), Charge{Title: "Requirement", Amount: e.Total, Before: e.Before}) {
		row := []string{c.Title, figure(c.Amount), ""}
		if c.Amount != 0 {
			row[2] = fmt.Sprintf("%.1f%%", 100*float64(c.Amount)/float64(e.Total))
		}
		if c.Before != nil {
			row = append(row, figure(*c.Before))
		}
		if c.change() != 0 {
			row = append(row, signed(c.change()))
		}
		rows = append(rows, row)
	}
	return rows
}

type page struct{ strings.Builder }

func (p *page) charge(c Charge, since string) {
	p.heading(c.Title + ": " + figure(c.Amount))
	p.paragraph("", "", c.Purpose)
	var rows [][]string
	for i, s := range c.Steps {
		if i == 0 || s.Scope != c.Steps[i-1].Scope {
			rows = append(rows, nil)
			if s.Scope != "" {
				rows = append(rows, []string{s.Scope})
			}
		}
		if s.Scope != "" {
			s.Label = "  " + s.Label
		}
		rows = append(rows, []string{s.Label, figure(s.Amount), s.Formula})
	}
	p.table("  ", "lrl", rows)
	if len(c.Drivers) > 0 {
		p.blank()
		p.table("  ", "llrrrl", driverRows(c))
	}
	if len(c.Changes) > 0 {
		p.blank()
		p.paragraph("  ", "", since)
		for _, change := range c.Changes {
			p.paragraph("    ", "      ", change)
		}
	}
}

func driverRows(c Charge) [][]string {
	rows := [][]string{{"Leading positions", "Book", "Quantity", "Value", capitalise(c.Measure)}}
	for _, d := range c.Drivers {
		var remark string
		switch {
		case d.ADV > 0:
			remark = fmt.Sprintf("%.3g x daily volume", float64(d.Value.Abs())/float64(d.ADV))
		case d.Age > 0:
			remark = count(int(d.Age), "day") + " old"
		case d.Amount < 0:
			remark = "offsets the others"
		}
		book := string(d.Book)
		if book == "" {
			book = "all"
		}
		rows = append(rows, []string{"  " + label(d.Security, d.Symbol), book, money.Grouped(d.Quantity.String()), figure(d.Value), figure(d.Amount), remark})
	}
	return rows
}

// parameters puts the keys of each section of rules.toml on one line.
func (p *page) parameters(all []Parameter) {
	if len(all) == 0 {
		return
	}
	p.heading("Assumed parameters")
	p.paragraph("", "", "These figures are not NSCC's, so NSCC's own requirement would differ. Each can be set in rules.toml.")
	p.blank()
	var sections []string
	values := map[string][]string{}
	for _, each := range all {
		dot := strings.LastIndexByte(each.Key, '.')
		section, value := each.Key[:dot], each.Key[dot+1:]+"="+each.Value
		if each.Default != "" {
			value += " (changed from " + each.Default + ")"
		}
		if values[section] == nil {
			sections = append(sections, section)
		}
		values[section] = append(values[section], value)
	}
	for _, section := range sections {
		p.paragraph(fmt.Sprintf("  %-24s", section), strings.Repeat(" ", 26), strings.Join(values[section], ", "))
	}
}

func (p *page) blank() { p.WriteByte('\n') }

func (p *page) heading(text string) {
	fmt.Fprintf(p, "\n%s\n%s\n", text, strings.Repeat("-", len(text)))
}

// paragraph wraps text, with first before its first line and rest before the others.
func (p *page) paragraph(first, rest, text string) {
	const width = 100
	line, gap := first, ""
	for word := range strings.FieldsSeq(text) {
		if gap != "" && len(line)+len(gap)+len(word) > width {
			p.WriteString(line + "\n")
			line, gap = rest, ""
		}
		line, gap = line+gap+word, " "
	}
	p.WriteString(line + "\n")
}

// table aligns each column left or right, as its letter in align says. A row of one cell is a subheading, and sets no width.
func (p *page) table(indent, align string, rows [][]string) {
	widths := make([]int, len(align))
	for _, row := range rows {
		for i, cell := range row {
			if len(row) > 1 {
				widths[i] = max(widths[i], utf8.RuneCountInString(cell))
			}
		}
	}
	for _, row := range rows {
		line := indent
		for i, cell := range row {
			width := widths[i]
			if align[i] == 'l' {
				width = -width
			}
			line += fmt.Sprintf("%*s  ", width, cell)
		}
		p.WriteString(strings.TrimRight(line, " ") + "\n")
	}
}
