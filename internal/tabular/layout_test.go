package tabular

import (
	"errors"
	"strings"
	"testing"
)

const (
	head = "date,id,price\n"
	rowA = "2026-03-02,A,1\n"
	rowB = "2026-03-02,B,2\n"
	gotA = ":2026-03-02|A|1"
	gotB = ":2026-03-02|B|2"
)

func TestHeadings(t *testing.T) {
	both := Schema{{Name: "id", Aliases: list("symbol")}, {Name: "symbol"}, {Name: "haircut", Type: Number}, {Name: "market_cap"}}
	check(t, []example{
		{name: "any spelling", content: " PRICE (USD) ,Settlement-Date,I.D.,Date\n1,2026-03-03,A,2026-03-02\n", rows: list("2:2026-03-02|A|1|2026-03-03")},
		{name: "name beats alias", content: "symbol,date,id,price\nS," + rowA, rows: list("2" + gotA), notes: list(`column "symbol" was ignored`)},
		{name: "earlier alias", content: "symbol,date,isin,price\nS," + rowA, rows: list("2" + gotA), notes: list(`"symbol"`)},
		{name: "one use", schema: both, content: "symbol\nS\n", rows: list("2:|S")},
		{name: "unknown twice", content: "x,x,date,id,price\n1,2," + rowA, rows: list("2" + gotA), notes: list(`"x"`, `"x"`)},
		{name: "no heading", content: ",date,id,price\n0," + rowA, rows: list("2" + gotA), notes: list("column 1 has no heading")},
		{name: "twice", content: "date,id,price,Price\n", err: "columns 3 and 4 both have this heading"},
		{name: "missing", content: "date,id\n", err: "t.csv line 1, column price: the column is missing"},
		{name: "misspelt", content: "date,id,prise\n", err: `value "prise": the column is missing; did you mean price?`},
		{name: "misspelt alone", schema: members, content: "membr\nA\n", err: "did you mean member?"},
		{name: "misspelt optional", content: "date,id,price,setlement_date\n", err: "did you mean settlement_date?"},
		{name: "shortened optional", content: "date,id,price,Settle Date\n", err: "did you mean settlement_date?"},
		{name: "percent", schema: both, content: "id,Haircut %\n", err: "did you mean haircut?"},
		{name: "unit", schema: both, content: "id,Market Cap (millions)\n", err: "did you mean market_cap?"},
		{name: "unrelated", schema: both, content: "id,market\n", notes: list(`"market"`)},
		{name: "none", content: rowA + rowB, err: "such as date,id,price"},
		{name: "one column and a delimiter", schema: members, content: "member;\nA;\n", rows: list("2:A")},
	})
}

func TestEveryHeaderFault(t *testing.T) {
	var faults Faults
	if err := read(t, "date,date,prise,setlement_date\n", trades).err; !errors.As(err, &faults) || len(faults) != 4 {
		t.Errorf("want four faults, got:\n%v", err)
	}
}

func TestRowsAroundTheData(t *testing.T) {
	const disclaimer = "Past results are no guide to the future."
	check(t, []example{
		{name: "titles", content: "Trades; March\nDate,2026-03-02\n\n" + head + rowA, rows: list("5" + gotA), notes: list("line 1", "line 2")},
		{name: "title with a stray quote", content: "\"Trades\n" + head + rowA, rows: list("3" + gotA), notes: list("line 1")},
		{name: "title like a heading", schema: members, content: "Member\n\nmember,name\nA,a\n", rows: list("4:A|a"), notes: list("line 1")},
		{name: "detail like a heading", schema: members, content: "Member,X\nRun,7\nmember,name\nA,a\n", rows: list("4:A|a"), notes: list("line 1", "line 2")},
		{name: "data above the header", content: rowA + head + rowB, err: "line 1: this row of data is above the header on line 2"},
		{
			name: "pandas", schema: Schema{trades[0], {Name: "close", Type: Number, Required: true, Aliases: list("price")}},
			content: "Price,Close\nTicker,SPY\nDate,\n2026-03-02,5\n", rows: list("4:2026-03-02|5"),
		},
		{name: "blank rows", content: head + "\n,,\n" + rowA, rows: list("4" + gotA)},
		{name: "joined files", content: head + rowA + "Page 1 of 2\n\ufeffDate,ID,Price\n" + rowB, rows: list("2"+gotA, "5"+gotB), notes: list("Page 1", "header comes again")},
		{name: "another header", content: head + rowA + "date,price,id\n2026-03-02,2,7\n", rows: list("2" + gotA), err: "line 3: this header has other columns"},
		{name: "totals", content: head + rowA + "Subtotal,,1\n" + rowB + "Total:,2,\"1,003\"\n", rows: list("2"+gotA, "4"+gotB), notes: list("line 3", "line 5")},
		{
			name: "footers", content: head + rowA + "\nConfidential\n(1 row affected)\nPrices are not advice, and may change\n" + disclaimer,
			rows: list("2" + gotA), notes: list("line 4", "line 5", "line 6", "line 7"),
		},
		{name: "quoted footer", content: head + rowA + "\"" + disclaimer + "\n\nAll rights, if any, reserved.\"\n", rows: list("2" + gotA), notes: list("line 3")},
		{name: "rules", content: "```csv\n" + head + "---,---,---\n" + rowA + "```\n", rows: list("4" + gotA), notes: list("line 1", "line 3", "line 5")},
		{name: "footer below one column", schema: members, content: "member\nA\n" + disclaimer + "\n", rows: list("2:A"), notes: list("line 3")},
	})
}

func TestWhatMayBeDataIsReturned(t *testing.T) {
	check(t, []example{
		{name: "prose between rows", content: head + "Cancelled trades\nand others\n" + rowA, rows: list("2:Cancelled trades", "3:and others", "4"+gotA)},
		{name: "mostly blank", content: head + "2026-03-02,,\n,A,\n,,5\n", rows: list("2:2026-03-02", "3:|A", "4:||5")},
		{name: "bad date", content: head + "not yet known,A,\n", rows: list("2:not yet known|A")},
		{name: "other delimiter", content: head + "Mar 2 2026;A;1\n", rows: list("2:Mar 2 2026;A;1")},
		{name: "an id like a total", content: "id,date,price\nTOTAL,20260302,5\n", rows: list("2:2026-03-02|TOTAL|5")},
		{
			name: "members", schema: members, content: "member\nMEMBER\nTOTAL\nBank of Alfa\n",
			rows: list("2:MEMBER", "3:TOTAL", "4:Bank of Alfa"), notes: list("if it is a total", "if it is a remark"),
		},
		{name: "a name without its id", schema: members, content: "member,name\n,Bank of Alfa\n", rows: list("2:|Bank of Alfa")},
	})
}

func TestRowShapes(t *testing.T) {
	const wide = "date,id,price,note\n"
	ignored := list(`"note"`)
	check(t, []example{
		{name: "short", content: head + "2026-03-02,A\n", rows: list("2:2026-03-02|A")},
		{name: "cut short", content: head + rowA + "2026-03-02,B", rows: list("2"+gotA, "3:2026-03-02|B ! cut short")},
		{name: "cut in the first cell", content: head + "2026-0", rows: list("2:2026-0 ! cut short")},
		{name: "long", content: head + "2026-03-02,A,1,234.50\n" + rowB, rows: list("2"+gotA+" ! quotes around a value that holds a comma", "3"+gotB)},
		{
			name: "long by a blank", content: wide + "2026-03-02,A,1,234.50,\n2026-03-02,A,1,5,\n2026-03-02,B,2,\n",
			rows: list("2"+gotA+" ! holds a comma", "3"+gotA+" ! holds a comma", "4"+gotB), notes: ignored,
		},
		{name: "every row long by a blank", content: wide + "2026-03-02,A,1,234,\n2026-03-02,B,2,x,\n", rows: list("2"+gotA, "3"+gotB), notes: ignored},
	})
}

func TestQuotes(t *testing.T) {
	examples := []example{
		{name: "doubled", content: "A,\"a, \"\"b\"\"\"\n", rows: list(`2:A|a, "b"`)},
		{name: "inside a cell", content: "A,5\" pipe\nB,\"Big\" Bank\n", rows: list(`2:A|5" pipe`, `3:B|"Big" Bank`)},
		{name: "line break", content: "A,\"a\r\nb\"\r\nB,b\n", rows: list("2:A|a\nb", "4:B|b"), notes: list("runs on to line 3")},
		{name: "never closed", content: "A,\"a\nB,b\nC,c\n", rows: list(`2:A|"a ! quote is not closed`, "3:B|b", "4:C|c")},
		{name: "closed by a later cell", content: "A,\"a\nB,b\nC,\"c\"\n", rows: list(`2:A|"a ! quote`, "3:B|b", "4:C|c")},
		{name: "closed by a later stray", content: "A,\"a\nB,b\nC,c\"\n", rows: list(`2:A|"a ! quote`, "3:B|b", `4:C|c"`)},
		{name: "the same in padded rows", content: "A,\"a,,\nB,b\",,\n", rows: list(`2:A|"a ! quote`, `3:B|b"`)},
		{name: "two never closed", content: "A,\"a\nB,\"b\nC,c\n", rows: list(`2:A|"a ! quote`, `3:B|"b ! quote`, "4:C|c")},
		{name: "not doubled", content: "A,\"a \"b\", c\"\n", rows: list(`2:A|"a "b" ! quote`)},
	}
	for i := range examples {
		examples[i].schema, examples[i].content = members, "member,name\n"+examples[i].content
	}
	check(t, examples)
}

func TestOpenQuoteInALongFile(t *testing.T) {
	got := read(t, head+"2026-03-02,\"A,1\n"+strings.Repeat(rowB, 3*MaxRowLines), trades)
	if got.err != nil || len(got.rows) != 1+3*MaxRowLines || got.rows[MaxRowLines] != "102"+gotB {
		t.Errorf("got %d rows and the error %v", len(got.rows), got.err)
	}
}

func TestNotesAreBounded(t *testing.T) {
	got := read(t, head+strings.Repeat(rowA+"Total,,1\n", 500)+"03/02/2026,A,1\n", trades).notes
	const last = `t.csv line 1001: "Total, 1" is a total and was skipped (the last of 480 more like it).`
	if len(got) != notesPerTopic+2 || !strings.Contains(got[notesPerTopic], "month first") || got[len(got)-1] != last {
		t.Errorf("notes = %q", got)
	}
}

func TestFaultText(t *testing.T) {
	for want, err := range map[string]error{
		`t.csv line 7, column quantity, value "ten": fix it`: &Fault{"t.csv", 7, "quantity", "ten", "fix it"},
		`value "` + strings.Repeat("é", 60) + `..."`:         &Fault{Value: strings.Repeat("é", 61)},
		`line 2, value "a\nb": fix it`:                       &Fault{Line: 2, Value: "a\nb", Remedy: "fix it"},
		"t.csv: one\ntwo":                                    Faults{{File: "t.csv", Remedy: "one"}, {Remedy: "two"}},
	} {
		if got := err.Error(); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

func TestSuggest(t *testing.T) {
	known := list("trades.csv", "trade_date", "trade_id", "price", "id", "settlement_date", "members")
	for word, want := range map[string]string{
		"trade.csv": "trades.csv", "Trade Date": "trade_date", "trade_dat": "trade_date", "pirce": "price", "ID": "id",
		"prime_rate": "", "settlement_type": "", "numbers": "", "is": "", "": "",
	} {
		if got, ok := Suggest(word, known); got != want || ok != (want != "") {
			t.Errorf("Suggest(%q) = %q, %v; want %q", word, got, ok, want)
		}
	}
}
