package scenario

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
)

func TestFaults(t *testing.T) {
	tests := []struct {
		name  string
		files files
		want  []string
	}{
		{"no members or securities", files{"members.csv": absent, "securities.csv": absent, "prices.csv": "date,cusip,close\n2026-03-02,KILN,1\n"},
			[]string{"members.csv: not found", "securities.csv: not found"}},
		{"no events", files{"trades.csv": tradesHeader}, []string{"there is nothing to replay"}},
		{"an empty file", files{"trades.csv": ""}, []string{"trades.csv: the file is empty"}},
		{"no identifier", files{"securities.csv": "name,type\nKiln,equity\n", "prices.csv": "date,cusip,close\n2026-03-02,KILN,1\n"},
			[]string{"securities.csv line 1, column cusip"}},
		{"faults of every file at once", files{
			"rules.toml":   "colour = 1\nsize = 2\n",
			"members.csv":  "member,type\nA,full\nB,partial\n",
			"prices.csv":   "date,cusip,close\n2026-03-02,LOOM,1\n",
			"holdings.csv": "member,cusip,quantity\nA,KILN,1\n",
			"trades.csv":   tradesHeader + tradeAt("noon") + tradeAt("2026-03-02 10:00:00") + tradeAt(""),
		}, []string{
			"rules.toml:1: colour",
			"rules.toml:2: size",
			`members.csv line 3, column type, value "partial": write one of`,
			`prices.csv line 2, column cusip, value "LOOM": no such security`,
			"holdings.csv line 1, column received_at",
			`trades.csv line 2, column received_at, value "noon": write the time of receipt`,
			"trades.csv line 4, column received_at: write the time of receipt",
		}},
		{"mistyped years", files{"trades.csv": tradesHeader + tradeAt("2026-03-02 10:00:00") + tradeAt("2062-03-02 10:00:00") +
			tradeAt("1986-03-02 10:00:00") + tradeAt("2056-03-01 10:00:00")}, []string{
			`trades.csv line 3, column received_at, value "2062-03-02 10:00:00": this is more than 30 years from 2026-03-02, on trades.csv line 2`,
			"trades.csv line 4",
		}},
		{"two files of a kind", files{"trades.tsv": ""}, []string{"trades.tsv: trades.csv holds the trades too"}},
		{"a misspelt table", files{"trades.csv": absent, "Trade.csv": ""}, []string{"Trade.csv: did you mean trades.csv?"}},
		{"misspelt rules", files{"rule.toml": ""}, []string{"rule.toml: did you mean rules.toml?"}},
		{"a near twin", files{"trades (1).csv": ""}, []string{"trades (1).csv: this looks like a second trades.csv"}},
		{"other formats", files{"prices.xls": "", "instructions.csv.txt": "", "rules.yaml": ""},
			[]string{"save it as instructions.csv", "save it as prices.csv", "save it as rules.toml"}},
	}
	for _, tt := range tests {
		t.Run(tt.name, func(t *testing.T) {
			wantLines(t, strings.Split(mustRefuse(t, folderWith(t, tt.files)).Error(), "\n"), tt.want...)
		})
	}
}

func TestFaultsOfPaths(t *testing.T) {
	dir := folderWith(t, nil)
	if err := os.Symlink("nowhere", filepath.Join(dir, "prices.csv")); err != nil {
		t.Fatal(err)
	}
	for path, want := range map[string]string{"missing": "no such folder", "trades.csv": "this is a file", ".": "prices.csv: cannot be read"} {
		wantLines(t, []string{mustRefuse(t, filepath.Join(dir, path)).Error()}, want)
	}
}

func TestOnlyTheFirstFaultsAreListed(t *testing.T) {
	err := mustRefuse(t, folderWith(t, files{"trades.csv": tradesHeader + strings.Repeat(tradeAt("noon"), 57)}))
	if len(err.Faults) != 50 || err.Faults[49].Line != 51 || !strings.HasSuffix(err.Error(), "\nand 7 more") {
		t.Errorf("got %v", err)
	}
}

func TestNotes(t *testing.T) {
	damaged := strings.ReplaceAll(tradeAt("2026-03-02 10:00:00"), "KILN", "1234566")
	tests := []struct {
		name  string
		files files
		want  []string
	}{
		{"clutter", files{
			"README.md": "", "readme.txt": "", ".trades.csv": "", "~$trades.xlsx": "", "Makefile": "", "make.py": "",
			"expected/trades.csv": "", "out/2026-03-02/contracts.csv": "",
		}, nil},
		{"other tables", files{"budget.xlsx": "", "fees.csv.gz": ""}, []string{"budget.xlsx was ignored", "fees.csv.gz was ignored"}},
		{"copies", files{"trades.csv.bak": "", "trades.xls": ""}, []string{"the trades are read from trades.csv", "trades.xls was ignored"}},
		{"a copy alone", files{"prices.csv.bak": ""}, []string{"the prices belong in prices.csv"}},
		{"a folder of tables", files{"vendor/KILN.csv": ""}, []string{"the folder vendor was ignored"}},
		{"the reader's", files{"members.csv": "member,colour\nA,red\n"}, []string{`column "colour" was ignored`}},
		{"the catalog's", files{"securities.csv": "cusip\n1234566\n"}, []string{"securities.csv line 2: CUSIP 1234566 was read as 001234566"}},
		{"restored CUSIPs, once a file", files{
			"holdings.csv": holdingsHeader + "2026-03-02 10:00:00,A,00123456,5\n",
			"trades.csv":   tradesHeader + tradeAt("2026-03-02 10:00:00") + damaged + damaged,
		}, []string{"holdings.csv line 2: CUSIP 00123456 was read as 001234566", "trades.csv line 3: CUSIP 1234566 was read as 001234566"}},
	}
	for _, tt := range tests {
		t.Run(tt.name, func(t *testing.T) {
			wantLines(t, mustOpen(t, folderWith(t, tt.files)).Notes, tt.want...)
		})
	}
}
