package input

import (
	"regexp"
	"slices"
	"strings"
	"unicode"

	"github.com/novate-clearing/novate/domain/security"
)

// figure is what a column of market data holds.
type figure int

const (
	unstated figure = iota
	plainClose
	adjustedClose
	volume
	// otherFigure is one that the house has no use for, such as a day's high.
	otherFigure
)

// figures has the headings of each figure, as squash gives them.
var figures = func() map[string]figure {
	all := map[string]figure{}
	for f, headings := range map[figure][]string{
		plainClose:    append(headingsOf("close"), "closes", "closing", "prices", "px_last"),
		adjustedClose: append(headingsOf("adj_close"), "adjusted", "adj_price", "adjusted_price"),
		volume:        append(headingsOf("volume"), "volumes", "px_volume"),
		otherFigure: strings.Fields(`open opens high highs low lows open_price high_price low_price px_open px_high px_low
			adj_open adj_high adj_low adj_volume prev_close previous_close prior_close vwap turnover open_interest
			change change% %change pct_change return returns dividend dividends splits stock_splits capital_gains market_cap`),
	} {
		for _, heading := range headings {
			all[squash(heading)] = f
		}
	}
	return all
}()

// headingsOf returns the names of one of a download's columns.
func headingsOf(column string) []string {
	for _, c := range downloadColumns {
		if c.Name == column {
			return slices.Concat([]string{c.Name}, c.Aliases)
		}
	}
	panic("input: no column " + column)
}

// vocabulary is a set of headings, whatever their case and punctuation.
type vocabulary []string

func vocabularyOf(headings ...string) (v vocabulary) {
	for heading := range strings.FieldsSeq(strings.Join(headings, " ")) {
		v = append(v, squash(heading))
	}
	return v
}

func (v vocabulary) has(heading string) bool { return slices.Contains(v, squash(heading)) }

var (
	dateHeadings = vocabularyOf(slices.Concat(headingsOf("date"), priceColumns[0].Aliases, []string{"dates as_of observation_date"})...)
	// indexHeadings are what data frames put above their row labels.
	indexHeadings = vocabularyOf("index level_0 unnamed:0 unnamed:0.1 row")
	// figureLabels and symbolLabels stand before the rows of a stacked header.
	figureLabels = vocabularyOf("price attributes field fields")
	symbolLabels = vocabularyOf("ticker tickers symbol symbols security cusip")
	// longHeadings give away a table that has a row for each security and day.
	longHeadings = vocabularyOf(append([]string{securityColumn.Name, "id sym code name stock share unit asset instrument permno sedol figi ric currency value"},
		securityColumn.Aliases...)...)
)

// squash keeps what tells headings apart. A sign such as € does: that close is no price in dollars.
func squash(heading string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsLetter(r) || unicode.IsDigit(r) || r == '%' || r > unicode.MaxASCII && unicode.IsSymbol(r) {
			return unicode.ToLower(r)
		}
		return -1
	}, inDollars.ReplaceAllString(heading, ""))
}

func figureOf(heading string) figure { return figures[squash(heading)] }

// NamesOtherFigure reports whether a word of a file's name, such as Volumes, says that it holds no closes.
func NamesOtherFigure(word string) bool { return figureOf(word) >= volume }

var (
	inDollars = regexp.MustCompile(`(?i) ?[(\[](usd|us\$|\$)[)\]]$`)
	// homeMarket is how vendors say that a symbol is listed in the United States.
	homeMarket  = regexp.MustCompile(`(?i)^(nyse|nasdaq|nysearca|amex|bats):|([ .:]us)$|( u[snwqpa])? equity$`)
	symbolShape = regexp.MustCompile(`^(\^?[A-Za-z][A-Za-z0-9]{0,11}([-./ =_^][A-Za-z0-9]{1,4}){0,2}|\d[0-9A-Za-z*@#]{4,8})$`)
)

// symbolOf returns the security that a heading names.
func symbolOf(heading string) security.Identifier {
	return security.Identifier(homeMarket.ReplaceAllString(inDollars.ReplaceAllString(heading, ""), ""))
}

func isSymbol(heading string) bool {
	return symbolShape.MatchString(string(symbolOf(heading))) && (!longHeadings.has(heading) && figureOf(heading) == unstated || isAlsoTicker(heading))
}

// isAlsoTicker knows the headings that listed firms have for their symbol.
func isAlsoTicker(heading string) bool {
	return slices.Contains([]string{"LOW", "OPEN", "SYM", "UNIT", "low", "open"}, heading)
}

// isTicker is isSymbol for text that is in capitals, and so no ordinary word.
func isTicker(text string) bool { return isSymbol(text) && isUpper(text) }

func isUpper(text string) bool { return text == strings.ToUpper(text) }

// splitHeading takes apart the likes of AAPL.Close, Adj Close_AAPL and ('Close', 'AAPL').
// Any other heading is returned whole, with its figure unstated.
func splitHeading(heading string) (symbol string, f figure) {
	const joints, longest = `._ -:,|/()[]'"`, 100
	if figureOf(heading) != unstated || len(heading) > longest {
		return heading, unstated
	}
	// The longest figure wins, so that AAPL Adj Close is not the close of AAPL Adj.
	symbol, width := heading, 0
	for i := range len(heading) {
		if strings.IndexByte(joints, heading[i]) < 0 {
			continue
		}
		left, right := strings.Trim(heading[:i], joints), strings.Trim(heading[i:], joints)
		for _, parts := range [][2]string{{left, right}, {right, left}} {
			if found := figureOf(parts[1]); found != unstated && len(parts[1]) > width && isSymbol(parts[0]) {
				symbol, f, width = parts[0], found, len(parts[1])
			}
		}
	}
	return symbol, f
}
