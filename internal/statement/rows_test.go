package statement

import (
	"fmt"
	"strings"
	"testing"

	"github.com/novate-clearing/novate/internal/tabular"
)

// TestWhatARowIs gives each row the quantity 10.
func TestWhatARowIs(t *testing.T) {
	for want, rows := range map[string][]string{
		"shares": {
			"Symbol=CASH", "Symbol=CASH|Name=Pathway Financial|Price=70|Value=700", "Symbol=USD|Name=Ultra Semiconductors",
			"Symbol=TTE|Name=TotalEnergies SE", "Symbol=TOTL|Name=Total Return Tactical", "Symbol=ZZT|Name=Total Bond Market ETF|Asset Class=Fixed Income",
			"Symbol=OPCH|Name=Option Care Health", "Symbol=ZZF|Name=Forward Air Corp", "Symbol=ZZF|Name=Future Fintech Group", "Symbol=ZZF|Name=FWD Group",
			"Symbol=ZZM|Name=Zed Managed Futures Strategy", "Symbol=ZZQ|Name=Zed S&P 500 Covered Call", "Symbol=ZZQ|Name=Zed 100 Call Buffer ETF Jan 26",
			"Symbol=ZZC|Name=Cash Converters Inc", "Symbol=ZZC|Name=Zed US Cash Cows 100", "Symbol=ZZD|Name=Dollar Tree", "Symbol=ZZU|Name=Zed US Dollar Index Bullish",
			"Symbol=ZZO|Security Type=Option Income ETF", "Symbol=ZZP|Name=Zinc 6.5% Pfd 03/15/2060|Price=25|Value=250", "Symbol=ZZP|Price=1.00|Value=10",
			"Symbol=ZZAU|Name=Zed Acquisition Unit 1 Cl A & 1/2 Wt", "Symbol=NA", "Symbol=SUM|Price=40|Value=400", "Symbol=PUT", "Symbol=CALL|Name=Callisto Inc", "Symbol=WT", "Symbol=STK1", "Symbol=BRK B", "Symbol=MKC.V",
			"Symbol=ZZA|Type=Cash", "Symbol=ZZA|Term=Short", "Symbol=ZZA|Rating=Sell", "Symbol=ZZA|Size=Large", "Symbol=ZZA|Price=5000|Value=50",
			"Symbol=ZZI|ISIN=IE0000000012", "Symbol=ZZI|ISIN=CA0000000013|Currency=USD", "Symbol=ZZI|CUSIP=G0000Z102|Country=United Kingdom",
			"Symbol=ZZI|Country=China|Exchange=New York Stock Exchange Inc.", "Symbol=ZZI|Name=Zuiko Sponsored ADR|Country=Japan",
			"Symbol=ZZA|Country=United States|Exchange=NO MARKET (E.G. UNLISTED)", "Symbol=NYSE:ZZA", "CUSIP=6991012",
			"CUSIP=99901A109|Security=Total Bond Market ETF", "Symbol=ZZP|Name=USD Pipelines|Asset Class=Equity|Price=1|Value=10",
			"Symbol=ZZA|Product Type=Stocks / Options", "Symbol=ZZA|Asset Class=Cash Equities", "Symbol=ZZA|Type=Cash Account", "Symbol=ZZA|Strategy=Options", "Symbol=ZZA.PL",
			"Symbol=ZZT|Name=Zed 1-3 Month Bill|Asset Class=Cash & Equivalents|Price=91|Value=910", "Symbol=ZZA|Expiry=12/31/9999", "Symbol=ZZF|Name=Family Dollar",
			"Symbol=ZZA|Short=N", "Symbol=ZZA|Shares Short=900", "Symbol=ZZA|Par Value=0.01", "Symbol=ZZA|Market=NYSE", "Symbol=ZZA|Percent of Account=5",
		},
		"bond": {
			"Symbol=99903CAA1|Price=99.5|Value=9.95", "CUSIP=99903CAA1|Name=Zebu 4.25% 06/01/2031", "CUSIP=99903CAA1|Security Type=Corporate Bond",
			"CUSIP=99903CAA1|Maturity=2031-06-01|Value=9.95", "CUSIP=99903CAA1|Asset Class=Fixed Income & Cash",
		},
		"cash": {
			"Symbol=CASH|Price=1|Value=10", "Symbol=USD|Name=US Dollar", "Symbol=USD|Value=10", "Symbol=ZZGXX", "Symbol=CORE**", "Symbol=MMDA1", "Symbol=$CASH", "Symbol=EUR|Asset Class=Cash",
			"Symbol=QZZAQ|Name=FDIC Insured Deposit", "Symbol=ZZG|Name=Zed Govt Portfolio|Price=1|Value=10", "CUSIP=CASHUSD00", "Symbol=|Name=Bank Sweep",
			"Symbol=GBP|Name=British Pound Sterling", "Symbol=CAD|Name=CAD Cash", "Symbol=QZZBQ|Name=Insured Bank Program|Price=1", "Symbol=|CUSIP=99901A109|Name=Zed Finl Sq Trsry|Price=1",
		},
		"derivative": {
			"Symbol=ZZA260320C00055000", "Symbol=.ZZA260320P55", "Symbol=ZZA 03/20/2026 55.00 C", "Symbol=ZZA 20MAR26 55 P", "Symbol=ZZA US 03/20/26 C55", "Symbol=ZZA#C2026C550000",
			"Symbol=ZZA|Name=PUT ZINC ARCH $45 EXP 03/20/26", "Symbol=ZZA|Name=Zinc Arch ETF 3/20/2026 Call $55", "Symbol=ZZA|P/C=C", "Symbol=ZZA|Strike=55", "Symbol=ZZA|Kind=Put",
			"Symbol=ZZA|Multiplier=100", "Symbol=ZZA|Price=1.2|Value=1200", "Symbol=/ZZH6", "Symbol=ZZ=F", "Symbol=ZZH6 Index", "Symbol=ZZH6|Name=Zed 500 Mar26",
			"Symbol=ZZA|CUSIP=99901A109|Name=Zinc Arch Swap", "Symbol=EURUSD|Security Type=Currency Forward", "Symbol=ZZA.WS", "Symbol=ZZAW|Name=Zinc Arch Warrants",
			"CUSIP=99901A109|Title of Class=*W EXP 01/01/2029", "Symbol=ZZAR|Name=Zinc Arch Rts", "Symbol=ZZA|Asset Class=Rights",
			"Symbol=ZZA|Instrument=Equity Swap", "Symbol=ZZA|Expiration Date=03/20/2026", "Symbol=ZZA|Last Trade=1.2|Market Val=1200", "Symbol=ZZA|Put or Call Flag=P",
			"Symbol=ZZA|Product Type=Stocks / Options|Name=CALL ZINC AT 55 EXPIRES 03/20/2026", "Symbol=ZZA|Asset Class=Equity and Index Options",
		},
		"foreign": {
			"Symbol=ZZA|Exchange=Nasdaq Omx Nordic", "Symbol=ZZA|Exchange=XLON", "Symbol=ZZA|Currency=CAD", "Symbol=ZZA|Local Currency=JPY|Currency=USD",
			"Symbol=ZZA|Country=Poland|Exchange=Warsaw|Currency=USD", "Symbol=ZZA|Country=Germany", "Symbol=ZZA|ISIN=FR0000000010", "ISIN=DE0000000017",
			"Symbol=ZZA|SEDOL=6991001", "Symbol=ZZT|CUSIP=6991012", "CUSIP=B000009", "Symbol=ZZA.TO", "Symbol=ZZA.L", "Symbol=ZZA.GY", "Symbol=ZZA|Market=LSE", "Symbol=ZZA|Trade Ccy=CAD", "Symbol=ZZA GY Equity", "Symbol=TSX:ZZA", "Symbol=9991|Name=Zuiko KK",
		},
		"unnumbered": {"Symbol=ZZB|Name=Zebu 4.25% 06/01/2031|Price=99.5|Value=9.95"},
	} {
		for _, row := range rows {
			header, cells := "Quantity", "10"
			for pair := range strings.SplitSeq(row, "|") {
				heading, cell, _ := strings.Cut(pair, "=")
				header, cells = header+","+heading, cells+","+cell
			}
			f, err := Read("f.csv", fmt.Appendf(nil, "%s\n%s\n", header, cells), Options{})
			if err != nil {
				t.Fatalf("%s: %v", row, err)
			}
			got := summary(f)
			if !strings.HasSuffix(got, map[string]string{"shares": "=10", "bond": "=10par"}[want]) || want != "shares" && want != "bond" && got != "2:"+want {
				t.Errorf("%s: got %q and %v, want %s", row, got, f.Faults, want)
			}
		}
	}
}

func TestValues(t *testing.T) {
	const header = "Symbol,Name,Quantity,Price,Value\n"
	check(t, Positions, []example{
		{name: "a rounded price", text: header + "ZZA,,100000,0.01,1400\n", want: "ZZA=100000"},
		{name: "an older price", text: header + "ZZA,,100,50,5500\n", want: "ZZA=100", note: "has the value 5,500, but its quantity times its price is 5,000.00"},
		{name: "a digit too many", text: "member," + header + "A,ZZA,,1000,50,5000\n", fault: `column Value, value "5000": its quantity times its price is 50,000.00`},
		{name: "a price in pence", text: header + "ZZA,,100,5000,5000\n", want: "2:misvalued", note: "its quantity times its price is 500,000.00"},
		{name: "a bond that is partly repaid", text: header + "99903CAA1,Zebu 4.25% 2031,20000,99.5,8000\n", want: "99903CAA1=20000par", note: "check the row"},
		{name: "a bond by its CUSIP and value", text: header + "99903CAA1,Zebu,20000,,19900\n", want: "99903CAA1=20000par"},
		{name: "a short under Position", text: "Symbol,Position,Quantity\nZZA,Short,5\nZZB,Long,7\n", want: "ZZA=-5 ZZB=7"},
		{name: "bonds of a thousand", text: header + "99903CAA1,Zebu 4.25% 2031,20,99.5,19900\n", want: "99903CAA1=20000par"},
		{name: "a bond priced for a dollar of par", text: header + "99903CAA1,Zebu 4.25% 2031,20000,0.995,19900\n", want: "99903CAA1=20000par", note: "for 1 of par"},
		{name: "a bond priced for a thousand", text: header + "99903CAA1,Zebu 4.25% 2031,20,995,19900\n", want: "99903CAA1=20000par", note: "for 1000 of par"},
		{name: "a short by its value", text: header + "ZZA,,100,50,(5000)\n", want: "ZZA=-100", note: "read as a short"},
		{name: "a short by its side", text: "Symbol,Long/Short,Quantity\nZZA,Short,5\nZZB,S,-6\nZZC,Long,7\n", want: "ZZA=-5 ZZB=-6 ZZC=7"},
	})
}

func TestLots(t *testing.T) {
	const header = "Symbol,Date Acquired,Quantity\n"
	check(t, Positions, []example{
		{name: "under their position", text: header + "ZZA,Various,10\nZZA,1/2/2025,4\nZZA,2/3/2025,6\nZZB,1/2/2025,3\n", want: "ZZA=10 ZZB=3", note: "skipped as a lot"},
		{name: "without the symbol", text: header + "ZZA,,10\n,1/2/2025,4\n,2/3/2025,6\n", want: "ZZA=10"},
		{name: "without the symbol, under the first", text: header + "ZZA,1/2/2025,4\n,2/3/2025,6\n", want: "ZZA=4 ZZA=6"},
		{name: "above their total", text: "Symbol,Bought On,Quantity\nZZA,May,4\nZZA,June,6\nZZA,Total,10\nZZB,Total,3\n", want: "ZZA=4 ZZA=6 ZZB=3"},
		{name: "by their term", text: "Symbol,Term,Quantity\nZZA,,10\nZZA,Long,4\nZZA,Short,6\n", want: "ZZA=10"},
		{name: "under any heading", text: "Symbol,Shown As,Quantity\nZZA,Summary,10\nZZA,Lot,4\nZZA,Lot,6\n", want: "ZZA=10"},
		{name: "by when they were opened", text: "Symbol,Open Date/Time,Quantity\nZZA,,10\nZZA,2025-05-06 10:00,10\n", want: "ZZA=10"},
		{name: "alone", text: header + "ZZA,1/2/2025,5\nZZA,2/3/2025,5\n", want: "ZZA=5 ZZA=5"},
		{name: "under a bare symbol", text: header + "ZZA\n,1/2/2025,4\n,2/3/2025,6\nZZA Total,,10\n", want: "ZZA=4 ZZA=6"},
		{name: "that do not add up", text: header + "ZZA,,10\nZZA,1/2/2025,4\n", want: "ZZA=10 ZZA=4", note: "remove it if they count it already"},
		{name: "in a second table", text: "Symbol,Quantity\nZZA,10\n\nTax lots\n" + header + "ZZA,1/2/2025,4\nZZA,2/3/2025,6\n", want: "ZZA=10"},
		{name: "of an option", text: header + "ZZA260320C55,,2\n,1/2/2025,2\nZZB,,1\n", want: "ZZB=1 2:derivative 3:derivative"},
		{name: "two days", text: "Date,Symbol,Quantity\n2026-02-27,ZZA,5\n2026-03-02,ZZA,5\n", fault: "keep one day's holdings"},
	})
}

func TestSections(t *testing.T) {
	const header = "Symbol,Name,Quantity,Price\n"
	check(t, Positions, []example{
		{name: "accounts by key", text: header + "Account: A1\nZZA,,5,\n\nAccount,A2\nZZA,,6,\n", want: "A1/ZZA=5 A2/ZZA=6"},
		{name: "accounts by nickname", text: "Mine\n" + header + "ZZA,,5,\nKids\n" + header + "ZZA,,6,\n", want: "Mine/ZZA=5 Kids/ZZA=6"},
		{name: "accounts with names or values", text: "Symbol,Name,Qty,Value\nAccount 12-34,Joint\nZZA,,5,\nAccount 56-78,,,300\nZZA,,6,\n", want: "Account 12-34/ZZA=5 Account 56-78/ZZA=6"},
		{name: "sums of money", text: "Symbol,Qty,Price,Value\nEquities,,,250\nZZA,5,50,250\nNet Account Value,,,262\nBDPS,,,12\nZZB,6,,\n", want: "ZZA=5 ZZB=6", note: `"BDPS, 12" is a sum`},
		{name: "dividends below", text: header + "ZZA,,5,\n\nDate,Type,Symbol,Quantity\n2026-03-02,Dividend,ZZA,7\n", want: "ZZA=5"},
		{name: "a statement of trades alone", text: "Trades,Header,Symbol,Quantity\nTrades,Data,ZZA,5\n", fault: "no table of positions"},
		{name: "trades below", text: header + "ZZA,,5,\n\nSymbol,Side,Quantity\nZZA,Buy,7\n", want: "ZZA=5"},
		{name: "orders below", text: header + "ZZA,,5,\nOpen Orders\nZZA,,7,\nETFs\nZZB,,6,\n", want: "ZZA=5 ZZB=6", note: "other than holdings"},
		{name: "gains below", text: header + "ZZA,,5,\n\nSymbol,Short,Long\nZZA,70,90\n", want: "ZZA=5"},
		{name: "the largest above", text: "Top 10 Holdings\n" + header + "ZZA,,5,\nAll Holdings\n" + header + "ZZA,,5,\nZZB,,6,\n", want: "ZZA=5 ZZB=6"},
		{name: "a line's kind first", text: "BOF,U1,Mine,2\nHEADER,POST,Symbol,Quantity\nDATA,POST,ZZA,5\nEOS,POST,1,250\n", want: "ZZA=5"},
		{name: "a custodian's accounts", text: "Custodian Account,Symbol,Qty\nA1,ZZA,5\nA2,ZZA,-6\n", want: "A1/ZZA=5 A2/ZZA=-6"},
		{name: "accounts named once", text: "Account,Symbol,Qty\nA1,ZZA,5\n,ZZB,6\n,ZZC,7\nA2,ZZA,8\n", want: "A1/ZZA=5 A1/ZZB=6 A1/ZZC=7 A2/ZZA=8", note: "given to A1"},
		{name: "managers", text: "Manager,Ticker,Shares\nAlpha,ZZA,5\nBeta,ZZA,6\n", want: "Alpha/ZZA=5 Beta/ZZA=6"},
		{name: "sectors", text: "Energy\n" + header + "ZZA,,5,\nHealth Care\n" + header + "ZZB,,6,\n", want: "ZZA=5 ZZB=6"},
		{name: "pages", text: "My holdings\n" + header + "ZZA,,5,\nPage 2\n" + header + "ZZB,,6,\n", want: "ZZA=5 ZZB=6"},
		{name: "sides and kinds", text: header + "Short Positions\nZZA,,5,\nOptions\nZZA,,1,\nLong Positions\nZZB,,6,\n", want: "ZZA=-5 ZZB=6 5:derivative"},
		{name: "kinds within a side", text: header + "Short Positions\nStocks\nZZA,,5,\nETFs\nZZB,,6,\nTotal Short,,11,\nZZC,,7,\n", want: "ZZA=-5 ZZB=-6 ZZC=7"},
		{name: "a total across accounts", text: "Account,Symbol,Qty\nA1,ZZA,5\nA2,ZZA,6\nTotal,ZZA,11\n", want: "A1/ZZA=5 A2/ZZA=6"},
		{name: "a total of every column", text: header + "ZZA,,5,2\n,Total,5,2\nTOTAL,,5,2\n", want: "ZZA=5"},
		{name: "an account in two spellings", text: "Account,Symbol,Qty\nA1,ZZA,5\na1.,ZZA,6\n", want: "A1/ZZA=5 a1./ZZA=6", note: "were kept apart"},
		{name: "a fund in two spellings", text: "Fund,Ticker,Shares\nZZX,ZZA,5\nzzx,ZZB,6\n", want: "ZZA=5 ZZB=6"},
		{name: "funds", text: "Fund,Ticker,Shares\nZZX,ZZA,5\nZZY,ZZA,6\n", want: "ZZX/ZZA=5 ZZY/ZZA=6"},
		{name: "a fund's name as a description", text: "Fund Name,Ticker,Shares\nZed Growth,ZZA,5\nZed Value,ZZB,6\n", want: "ZZA=5 ZZB=6"},
		{name: "a remark that looks like a header", text: header + "ZZA,Zinc,5,1\n\nDelayed,unaudited,indicative\nZZB,Zebu,6,2\n", want: "ZZA=5 ZZB=6"},
	})
}

func TestFaultyRowsAreNotTakenForLabels(t *testing.T) {
	const header = "member,symbol,quantity\nA,ZZA,5\n\n"
	check(t, Positions, []example{
		{name: "a word", text: header + "A,ZZB,ten\n", fault: `line 4, column quantity, value "ten"`},
		{name: "a dash", text: header + "A,ZZB,-\n", fault: `value "-"`},
		{name: "no quantity", text: header + "A,ZZB\n", fault: "line 4, column quantity: fill it in"},
		{name: "no security", text: header + "A,,5\n", fault: "line 4, column symbol: fill it in"},
		{name: "only a member", text: header + "A,,\nA,ZZB,6\n", want: "A/ZZA=5 A/ZZB=6", note: "line 4"},
		{name: "a lone symbol", text: "symbol,quantity\nZZA\nZZB,5\n", fault: "line 2, column quantity: fill it in"},
		{name: "one cell", text: header + "\"A,ZZB,6\"\n", fault: "line 4: the whole row is in one cell"},
		{name: "another delimiter", text: header + "A;ZZB;6\n", fault: "line 4: the whole row is in one cell"},
		{name: "too many cells", text: header + "A,ZZB,6,000\n", fault: "the row has 4 cells"},
		{name: "cut short", text: header + "A,ZZ", fault: "looks cut short"},
		{name: "sorted", text: "A,ZZB,6\n" + header, fault: "above the header"},
		{name: "too many tables", text: strings.Repeat("Symbol,Qty\n", tabular.MaxTables+1), fault: "over 10000 headers"},
		{name: "no quantities", text: "Account,Value\nA1,5\n\nSymbol,Name,Weight\nZZA,Zinc,5\n", fault: "column quantity: the column is missing"},
	})
}
