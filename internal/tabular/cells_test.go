package tabular

import "testing"

func TestNumbers(t *testing.T) {
	checkCells(t, Number, map[string][]string{
		"1234.50":  {"$1,234.50", " $ 1,234.50 ", "+1234.50", "1 234.50", "1\u00a0234.50", "1\u202f234,50", "1'234.50", "1’234.50", "1.234,50", "USD 1234.50", "1234.50 usd", "US$1234.50", "１２３４．５０"},
		"-500.00":  {"(500.00)", "($500.00)", "$(500.00)", "$ (500.00)", "500.00-", "−500.00", "–500.00", "-$500.00", "$-500.00"},
		"1500":     {"1.5E+3", "1.5e3", "1.500000e+03", "15000E-1", "1,500", "1500."},
		"1234567":  {"1,234,567", "1.234.567"},
		"0.125":    {".125", "0,125", "1.25E-1"},
		"63.875":   {"6.3875e+01"},
		"-0.00001": {"-1e-5"},
		"0":        {"0e0"},
	},
		"12%", "ten", "NaN", "inf", "#N/A", "-", "$", "()", ".", "1e", "e5", "1e31", "1e9999999999999999999", "87612E106", "28.51M",
		"1,23,456", "1,2345.6", "12 34", "1,234 567.0", "1.2.3", "--5", "(-5)", "-5-", "$$5", "€5", "10²", "0x10", "1_000", "63 7/8", "0,123.5")
}

func TestDates(t *testing.T) {
	checkCells(t, Date, map[string][]string{
		"2026-03-02": {
			"20260302", "2026/03/02", "2026/3/2", "2026.03.02", "2026-3-2", "03/02/2026", "3/2/2026", "3/2/26", "03-02-2026", "02.03.2026", "2.3.26",
			"2 Mar 2026", "02-Mar-26", "2 Mar 26", "02MAR2026", "Mar 2, 2026", "Mar. 2 2026", "March 2nd, 2026", "Monday, March 2, 2026", "2026-Mar-02",
			"46083", "46083.0", "2026-03-02 00:00:00", "2026-03-02T00:00:00.000Z", "2026-03-02 00:00:00-05:00", "3/2/2026 12:00:00 AM", "3/2/2026 0:00", "２０２６-03-02",
		},
		"2026-03-13": {"3/13/2026", "13/3/2026", "13.03.2026", "03.13.2026"},
		"1999-09-30": {"9/30/99", "Sept 30, 1999"},
		"2024-02-29": {"2/29/24"},
	},
		"2/29/2026", "13/13/2026", "20261302", "2026-02-30", "26-03-02", "3/2", "3/2-2026", "March 2026", "2 Mai 2026", "260302", "12345", "5", "today",
		"2026-03-02 10:00:00", "46083.5", "3/2/026")
}

func TestTimes(t *testing.T) {
	checkCells(t, Time, map[string][]string{
		"2026-03-02 14:30:00": {
			"2026-03-02T14:30:00", "2026-03-02 14:30", "3/2/2026 2:30 PM", "3/2/26 2:30:00pm", "Mar 2, 2026 at 2:30 p.m.", "2 Mar 2026, 14:30", "02.03.2026 14:30",
			"20260302 14:30:00", "20260302T143000", "2026-03-02 14:30:00 ET", "46083.6041666667", "46083,6041666667", "3/2/2026 2:30\u202fPM",
		},
		"2026-03-02 00:05:00":           {"3/2/2026 12:05 AM", "2026-03-02 0:05"},
		"2026-03-02 12:00:00":           {"3/2/2026 12 PM", "46083.5"},
		"2026-03-02 09:30:00.123456789": {"2026-03-02T09:30:00.123456789", "2026-03-02 9:30:00,123456789"},
		"2026-03-02 14:30:00Z":          {"2026-03-02T14:30:00Z", "2026-03-02 14:30 UTC", "Mon, 02 Mar 2026 14:30:00 GMT", "20260302T143000Z"},
		"2026-03-02 14:30:00-05:00":     {"2026-03-02T14:30:00-0500", "2026-03-02 14:30:00-05", "2026-03-02 14:30 -05:00", "2026-03-02 14:30 UTC-5", "2026-03-02 2:30 PM EST"},
		"2026-03-02 14:30:00+05:30":     {"2026-03-02 14:30+0530"},
		"2026-11-01 01:30:00-04:00":     {"2026-11-01 01:30 EDT"},
		"2026-11-01 01:30:00-05:00":     {"2026-11-01 01:30 EST"},
		"2026-03-03 00:00:00":           {"46083.9999999999"},
	},
		"2026-03-02", "3/2/2026", "46083", "14:30", "2026-03-02 14", "2026-03-02 24:00", "2026-03-02 14:60", "2026-03-02 14:30 PM", "2026-03-02 14:30 CST",
		"2026-03-02 14:30 +25:00", "20260302-14:30:00", "2026-03-02 14:3")
}

func TestZoneOutOfSeason(t *testing.T) {
	for _, text := range []string{"2026-07-01 14:30 EST", "2026-01-05 14:30 EDT"} {
		if got, fault := readCell(t, Time, text); got != text || fault == "" {
			t.Errorf("%q = %q (fault %q), want it as written with a fault", text, got, fault)
		}
	}
}

func TestMarks(t *testing.T) {
	checkCells(t, Mark, map[string][]string{
		"yes": {"Y", "Yes", "TRUE", "t", "1", "1.0", "on"},
		"no":  {"N", "NO", "False", "f", "0", "0.0", "off"},
	}, "maybe", "2", "X", "-")
}

func TestWords(t *testing.T) {
	checkCells(t, Word, map[string][]string{
		"trade_for_trade": {"Trade for Trade", "TRADE-FOR-TRADE", " trade  for - trade ", "Trade–for–trade"},
		"buy":             {"BUY", "ＢＵＹ"},
	}, "-", "-1")
}

func TestTexts(t *testing.T) {
	checkCells(t, Text, map[string][]string{
		"0005": {`="0005"`, " 0005\u00a0", "\u200b0005"},
		"Zoë":  {"Zoe\u0308"},
		"=1+1": {"'=1+1"},
		"":     {`=""`},
	}, "87612E106", "1,234", "'t Hooft", `="a"&"b"`, `="`, "MiXed")
}

func TestDecimalMark(t *testing.T) {
	schema := Schema{{Name: "a", Type: Number}, {Name: "b", Type: Number}}
	examples := []example{
		{name: "commas between cells", content: "a,b\n1.234,\"1,234\"\n", rows: list("2:1.234|1234")},
		{name: "shown by a later comma", content: "a;b\n1.234;1,234\n5;2,5\n", rows: list("2:1234|1.234", "3:5|2.5"), notes: list(`decimal comma, as "2,5" on line 3`)},
		{name: "shown by a later point", content: "a;b\n1.234;1,234\n5;2.5\n", rows: list("2:1.234|1234", "3:5|2.5")},
		{name: "not shown", content: "a;b\n1.234;5\n1,234;5\n7;5\n", rows: list("2:1.234|5 ! may be 1.234 or 1234", "3:1,234|5 ! may be 1234 or 1.234", "4:7|5")},
		{name: "not shown, with tabs", content: "a\tb\n1,234\t5\n", rows: list("2:1234|5"), notes: list(`"1,234" was read as 1234`)},
		{name: "shown both ways", content: "a;b\n1.234;5\n2.5;5\n2,5;5\n", rows: list("2:1.234|5 ! may be", "3:2.5|5", `4:2,5|5 ! but "2.5" on line 3`)},
		{name: "one typo", content: "a,b\n63.875,20.50\n\"1,5\",5\n", rows: list("2:63.875|20.50", "3:1,5|5 ! has a decimal comma")},
		{
			name: "quoted decimal commas", content: "a,b\n1.000,64\n5,\"63,5\"\n",
			rows: list("2:1.000|64 ! may be 1.000 or 1000", "3:5|63.5"), notes: list("decimal comma"),
		},
	}
	for i := range examples {
		examples[i].schema = schema
	}
	check(t, examples)
}

func TestDateOrder(t *testing.T) {
	const head = "date,id,price,settlement_date\n"
	check(t, []example{
		{name: "assumed", content: head + "03/02/2026,A,1,\n", rows: list("2:2026-03-02|A|1"), notes: list("with the month first")},
		{name: "assumed for dots", content: head + "03.02.2026,A,1,\n", rows: list("2:2026-02-03|A|1"), notes: list("with the day first")},
		{name: "month first", content: head + "03/02/2026,A,1,03/13/2026\n", rows: list("2:2026-03-02|A|1|2026-03-13")},
		{
			name: "day first, shown later", content: head + "03/02/2026,A,1,\n03/02/2026,B,1,13/02/2026\n",
			rows: list("2:2026-02-03|A|1", "3:2026-02-03|B|1|2026-02-13"), notes: list(`day first, as "13/02/2026" on line 3`),
		},
		{
			name: "both", content: head + "03/02/2026,A,1,\n13/02/2026,B,1,\n02/14/2026,C,1,\n",
			err: `t.csv line 4, column date, value "02/14/2026": this date has its month first, unlike "13/02/2026" on line 3`,
		},
		{name: "both, none in doubt", content: head + "02/14/2026,A,1,\n13/02/2026,B,1,\n", rows: list("2:2026-02-14|A|1"), err: "has its day first"},
		{name: "serial", content: head + "46083,A,1,\n", rows: list("2:2026-03-02|A|1"), notes: list("spreadsheet's number")},
	})
}
