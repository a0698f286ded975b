package cli

import (
	"strings"
	"testing"
)

func TestRulesReadWhatTheyPrint(t *testing.T) {
	defaults, _ := novate(t, exitOK, "rules")
	wantPhrases(t, defaults, `same_day_cutoff = "11:30"  # filing SR-NSCC-`, "# rulebook", "# assumed")

	again, _ := novate(t, exitOK, "rules", rulesFile(t, defaults))
	wantText(t, again, defaults)
}

func TestRulesOverlayAFile(t *testing.T) {
	stdout, _ := novate(t, exitOK, "rules", rulesFile(t, "times.night_cycle = '20:45'\n"))
	wantPhrases(t, stdout, `night_cycle = "20:45"`, `same_day_cutoff = "11:30"`)
}

func TestRulesNameTheKeyAtFault(t *testing.T) {
	for _, line := range []string{`times.nite_cycle = "20:45"`, `times.night_cycle = "25:00"`, `times.night_cycle = "09:00"`} {
		key, _, _ := strings.Cut(line, " ")
		stdout, stderr := novate(t, exitBadInput, "rules", rulesFile(t, line))
		wantText(t, stdout, "")
		wantPhrases(t, stderr, "rules.toml", key)
	}
}
