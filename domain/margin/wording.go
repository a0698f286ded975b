package margin

import (
	"fmt"
	"strings"

	"github.com/novate-clearing/novate/domain/money"
)

func figure(a money.Amount) string { return money.Grouped(a.String()) }

func capitalise(word string) string { return strings.ToUpper(word[:1]) + word[1:] }

func signed(a money.Amount) string {
	if a > 0 {
		return "+" + figure(a)
	}
	return figure(a)
}

func percent(fraction float64) string { return fmt.Sprintf("%.6g%%", 100*fraction) }

func share(part, whole money.Amount) string {
	if whole == 0 {
		return "all"
	}
	return strings.TrimSuffix(fmt.Sprintf("%.1f", 100*float64(part)/float64(whole)), ".0") + "%"
}

func count(n int, noun string) string {
	if n != 1 {
		noun += "s"
	}
	return money.Grouped(fmt.Sprint(n)) + " " + noun
}
