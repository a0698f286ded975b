package statement

import "testing"

func TestBrokersPositions(t *testing.T) {
	check(t, Positions, []example{
		{name: "Fidelity", want: "X1/ZZA=10.5 X1/ZZB=-20 X2/99903CAA1=5000par 2:cash 5:derivative 6:cash", text: `
Account Number,Account Name,Symbol,Description,Quantity,Last Price,Current Value,Cost Basis Total,Type
X1,Joint,ZZGXX**,HELD IN MONEY MARKET,,,$310.00,,Cash,
X1,Joint,ZZA,ZINC ARCH INC,10.5,$50.00,$525.00,$400.00,Cash,
X1,Joint,ZZB,ZEBU BARN CORP,20,$20.00,-$400.00,$380.00,Short,
X1,Joint, -ZZA260320C55,ZZA MAR 20 2026 $55 CALL,-1,$1.20,-$120.00,$150.00,Margin,
X1,Joint,Pending Activity,,,,$12.00,,,
X2,Roth,99903CAA1,ZEBU BARN CORP NOTE CALL MAKE WHOLE 4.25000% 06/01/2031,5000,$99.50,$4975.00,--,Cash,

"These figures are for your information only, and are no offer to buy or sell anything."

"Date downloaded Mar-02-2026 4:30 p.m ET"`},
		{name: "Fidelity statement", want: "X00000001/ZZA=100 200000002/ZZA=30 200000002/ZZMIX=12 14:cash", text: `
Account Type,Account,Beginning mkt Value,Ending mkt Value
Joint,X00000001,4900.00,5005.00
Roth,200000002,1600.00,1620.00

Symbol/CUSIP,Description,Quantity,Price,Beginning Value,Ending Value,Cost Basis

X00000001
Stocks 
ZZA,ZINC ARCH INC,100.00000,50.00000,4900.00,5000.00,4600.00
Subtotal of Stocks,,,,,5000.00,4600.00,,,,

X00000001
Core Account
QZZAQ,INSURED AT ZED BANK,5.00000,1.00000,5.00,5.00,not applicable
Subtotal of Core Account,,,,,5.00,,,,,

200000002
Stocks
ZZA,ZINC ARCH INC,30.00000,50.00000,unavailable,1500.00,1400.00
Mutual Funds
ZZMIX,ZED TOTAL MARKET INDEX,12.00000,10.00000,118.00,120.00,100.00
`},
		{name: "Schwab, all accounts", want: "Individual ...111/ZZA=100 Roth IRA ...222/ZZA=-40 6:derivative 7:cash 13:cash", text: `
"Positions for All-Accounts as of 04:30 PM ET, 03/02/2026"

"Individual ...111"
"Symbol","Description","Qty (Quantity)","Price","Price Chng $ (Price Change $)","Mkt Val (Market Value)","Asset Type",
"ZZA","ZINC ARCH INC","100","$50.00","$0.10","$5,000.00","Equity",
"ZZA 03/20/2026 55.00 C","CALL ZINC ARCH INC $55 EXP 03/20/26","1","$1.20","$0.01","$120.00","Option",
"Cash & Cash Investments","--","--","--","--","$7.00","Cash and Money Market",
"Account Total","--","--","--","--","$5,127.00","--",

"Roth IRA ...222"
"Symbol","Description","Qty (Quantity)","Price","Price Chng $ (Price Change $)","Mkt Val (Market Value)","Asset Type",
"ZZA","ZINC ARCH INC","-40","$50.00","$0.10","-$2,000.00","Equity",
"Futures Cash","--","--","--","--","$9.00","--",
"Positions Total","","--","--","--","-$1,991.00","--",
`},
		{name: "Vanguard", want: "1001/ZZA=100 1002/ZZT=10 3:cash 6:unnamed", note: "line 9", text: `
Account Number,Investment Name,Symbol,Shares,Share Price,Total Value,
1001,ZINC ARCH INC,ZZA,100,50,5000,
1001,Zed Federal Money Market Fund,ZZFXX,70.2,1,70.2,

1002,ZED TOTAL BOND MARKET ETF,ZZT,10,74,740,
1002,Zed Total Return Trust,,3,10,30,


Account Number,Trade Date,Settlement Date,Transaction Type,Investment Name,Symbol,Shares,Share Price,Principal Amount,Net Amount,
1001,02/17/2026,02/18/2026,Buy,ZINC ARCH INC,ZZA,60.0,48.00,-2880.00,-2880.00,

Plan Number,Plan Name,Fund Name,Shares,Price,Total Value,
7,ZED PLAN,Zed Target Trust,4,10,40,
`},
		{name: "Interactive Brokers statement", want: "U1000001/ZZA=100 U1000001/99903CAA1=5000par U1000002/ZZA=-7 11:foreign 13:derivative", text: `
Statement,Header,Field Name,Field Value
Statement,Data,Title,Activity Statement
Account Information,Header,Field Name,Field Value
Account Information,Data,Account,U1000001
Mark-to-Market Performance Summary,Header,Asset Category,Symbol,Prior Quantity,Current Quantity
Mark-to-Market Performance Summary,Data,Stocks,ZZA,40,100
Open Positions,Header,DataDiscriminator,Asset Category,Currency,Symbol,Quantity,Mult,Cost Price,Close Price,Value,Code
Open Positions,Data,Summary,Stocks,USD,ZZA,100,1,46,50,5000,
Open Positions,Data,Lot,Stocks,USD,ZZA,100,,46,50,5000,
Open Positions,Total,,Stocks,USD,,,,,,5000,
Open Positions,Data,Summary,Stocks,EUR,ZZB,30,1,9,10,300,
Open Positions,Header,DataDiscriminator,Asset Category,Currency,Symbol,Quantity,Mult,Cost Price,Close Price,Value,Code
Open Positions,Data,Summary,Equity and Index Options,USD,ZZA 20MAR26 55 C,-1,100,1.5,1.2,-120,
Open Positions,Data,Summary,Bonds,USD,99903CAA1,5000,1,98,99.5,4975,
Trades,Header,DataDiscriminator,Asset Category,Currency,Symbol,Date/Time,Quantity,T. Price,Proceeds
Trades,Data,Order,Stocks,USD,ZZA,"2026-02-17, 10:01:00",60,48,-2880
Open Dividend Accruals,Header,Asset Category,Currency,Symbol,Ex Date,Pay Date,Quantity,Gross Amount
Open Dividend Accruals,Data,Stocks,USD,ZZA,2026-02-20,2026-03-10,100,25
Account Information,Header,Field Name,Field Value
Account Information,Data,Account,U1000002
Open Positions,Header,DataDiscriminator,Asset Category,Currency,Symbol,Quantity,Mult,Cost Price,Close Price,Value,Code
Open Positions,Data,Summary,Stocks,USD,ZZA,-7,1,46,50,-350,
`},
		{name: "Interactive Brokers Flex", want: "U1/ZZA=100 U1/ZZI=-5 U1/ZZL=3 U1/ZZL=4 8:foreign 9:derivative", text: `
"ClientAccountID","CurrencyPrimary","AssetClass","Symbol","CUSIP","ISIN","ListingExchange","Put/Call","Quantity","MarkPrice","PositionValue","Side","LevelOfDetail"
"U1","USD","STK","ZZA","99901A109","","NASDAQ","","100","50","5000","Long","SUMMARY"
"U1","USD","STK","ZZA","99901A109","","NASDAQ","","100","50","5000","Long","LOT"
"U1","USD","STK","ZZI","","FR0000000010","NYSE","","-5","10","-50","Short","SUMMARY"
"U1","USD","STK","ZZL","","","ARCA","","3","10","30","Long","LOT"
"U1","USD","STK","ZZL","","","ARCA","","4","10","40","Long","LOT"

"U1","USD","STK","ZZW","","IE0000000012","LSEETF","","8","10","80","Long","SUMMARY"
"U1","USD","FUT","ZZH6","","","CME","","1","5000","250000","Long","SUMMARY"
`},
		{name: "E*TRADE", want: "ZZA=100 ZZB=5 13:derivative 14:cash 15:cash", text: `
Account Summary
Account,Net Account Value,Total Gain $,Total Gain %,Day's Gain Unrealized $
"Brokerage -0001",5232.00,400.00,8.1,10.00

View Summary - All Positions
Symbol,Security type(s),Sort by,Sort order,
,All,Symbol,Asc,
Symbol,Last Price $,Change $,Change %,Quantity,Price Paid $,Value $
ZZA,50.00,0.10,0.2,100.0000,46.00,5000.00
     01/15/2025,50.00,0.10,0.2,60.0000,45.00,3000.00
     06/16/2025,50.00,0.10,0.2,40.0000,47.50,2000.00
ZZB,20.00,0.10,0.2,5,18.00,100.00
ZZA Mar 20 '26 $55 Call,1.20,0,0,1,1.50,120.00
ZED BANK CD 3.85% 08/24/2026,99.99,--,--,1000,100,999.90
CASH,,,,,,12.00,
TOTAL,,,,,4800.00,5232.00,

Generated at Mar 2 2026 04:30 PM ET
`},
		{name: "Merrill", want: "11X-1/ZZA=1000 3:cash", text: `
"COB Date","Security #","Symbol","CUSIP #","Security Description","Account Nickname","Account #","Quantity","Price ($)","Value ($)"
"3/2/2026","00001","ZZA","99901A109","ZINC ARCH INC","--","11X-1","1,000","50.00","50,000.00"
"3/2/2026","00002","--","990000000","ZED DIRECT DEPOSIT PROGRM","--","11X-1","75","1.00","75.00"
`},
		{name: "thinkorswim", want: "ZZA=100 ZZB=-5 19:derivative", text: `
Account Statement for 10000001 (margin) since 2/2/26 through 3/2/26

Account Order History
Notes,,Time Placed,Spread,Side,Qty,Pos Effect,Symbol,Exp,Strike,Type,PRICE,,TIF,Status
,,2/17/26 09:31:00,STOCK,BUY,+60,TO OPEN,ZZA,,,STOCK,48.00,LMT,DAY,FILLED

Account Trade History
,Exec Time,Spread,Side,Qty,Pos Effect,Symbol,Exp,Strike,Type,Price,Net Price,Order Type
,2/17/26 09:31:05,STOCK,BUY,+60,TO OPEN,ZZA,,,STOCK,48.00,48.00,LMT

Equities
Symbol,Description,Qty,Trade Price,Mark,Mark Value
ZZA,ZINC ARCH INC,+100,26.00,50.00,"$5,000.00"
ZZB,ZEBU BARN CORP,-5,18.00,20.00,($100.00)
,OVERALL TOTALS,,,,"$4,900.00"

Options
Symbol,Option Code,Exp,Strike,Type,Qty,Trade Price,Mark,Mark Value
ZZA,ZZA260320C55,20 MAR 26,55,CALL,-1,1.50,1.20,($120.00)

Profits and Losses
Symbol,Description,P/L Open,P/L %,P/L Day,Mark Value
ZZA,ZINC ARCH INC,$400.00,8.7%,$10.00,"$5,000.00"

Account Summary
Net Liquidating Value,"$4,780.00"
`},
		{name: "tastytrade", want: "5W1/ZZA=50 3:derivative 4:derivative 5:other", text: `
Account,Symbol,Type,Quantity,Exp Date,Strike Price,Call/Put,Trade Price
5W1,ZZA,STOCK,50,,,,46.00
5W1,ZZA   260320P00045000,OPTION,-2,3/20/2026,45,Put,1.10
5W1,/ZZH6,FUTURES,1,,,,5000
5W1,ZZC/USD,CRYPTO,0.5,,,,900
`},
		{name: "13F", want: "99901A109=1000 99902B106=70 99903CAA1=20000par 3:derivative", text: `
nameOfIssuer,titleOfClass,cusip,value,sshPrnamt,sshPrnamtType,putCall
ZINC ARCH INC,COM,99901A109,50,1000,SH,
ZINC ARCH INC,COM,99901A109,200,4000,SH,Put
ZED FDS TR,US CASH COWS 100,99902B106,4,70,SH,
ZEBU BARN CORP,NOTE 4.250% 6/0,99903CAA1,20,20000,PRN,
`},
	})
}

func TestBlotters(t *testing.T) {
	check(t, Trades, []example{
		{name: "Schwab", want: "ZZA=-40 ZZB=-5 ZZB=5 ZZA=0.5 6:idle 7:idle 8:derivative 9:idle", text: `
"Date","Action","Symbol","Description","Quantity","Price","Fees & Comm","Amount"
"03/02/2026","Sell","ZZA","ZINC ARCH INC","40","$50.00","$0.05","$1,999.95"
"03/02/2026","Sell Short","ZZB","ZEBU BARN CORP","5","$20.00","","$100.00"
"03/02/2026 as of 02/27/2026","Buy to Cover","ZZB","ZEBU BARN CORP","5","$19.00","","-$95.00"
"03/02/2026","Reinvest Shares","ZZA","ZINC ARCH INC","0.5","$50.00","","-$25.00"
"03/02/2026","Reinvest Dividend","ZZA","ZINC ARCH INC","","","","$25.00"
"03/02/2026","MoneyLink Transfer","","Tfr ZED BANK","","","","$500.00"
"03/02/2026","Sell to Open","ZZA 03/20/2026 55.00 C","CALL ZINC ARCH INC $55 EXP 03/20/26","1","$1.20","$0.66","$119.34"
"03/02/2026","Stock Split","ZZB","ZEBU BARN CORP","10","","",""
Transactions Total,"","","","","","","$2,624.29"
`},
		{name: "Fidelity", want: "X1/ZZA=-40 X1/ZZD=3 4:idle", text: `
Run Date,Account,Account Number,Action,Symbol,Description,Type,Quantity,Price ($),Amount ($),Settlement Date
03/02/2026,Joint,X1, YOU SOLD ZINC ARCH INC (ZZA) (Cash), ZZA,ZINC ARCH INC,Cash,-40,50,2000,03/03/2026
03/02/2026,Joint,X1, YOU BOUGHT ZED SHORT DIVIDEND ETF (ZZD) (Cash), ZZD,ZED SHORT DIVIDEND ETF,Cash,3,10,-30,03/03/2026
03/02/2026,Joint,X1, DIVIDEND RECEIVED ZINC ARCH INC (ZZA) (Cash), ZZA,ZINC ARCH INC,Cash,0.000,,25,
`},
		{name: "Robinhood", want: "ZZA=-4 4:derivative 5:idle", text: `
"Activity Date","Settle Date","Instrument","Description","Trans Code","Quantity","Price","Amount"
"3/2/2026","3/3/2026","ZZA","Zinc Arch
CUSIP: 99901A109","Sell","4","$50.00","$200.00"
"3/2/2026","3/3/2026","ZZA","ZZA 3/20/2026 Call $55.00","BTO","1","$1.20","($120.04)"
"3/2/2026","3/2/2026","ZZA","Cash Div","CDIV","","","$1.00"
`},
		{name: "Interactive Brokers statement", want: "ZZA=-60", text: `
Open Positions,Header,DataDiscriminator,Asset Category,Currency,Symbol,Quantity,Close Price,Value
Open Positions,Data,Summary,Stocks,USD,ZZA,100,50,5000
Trades,Header,DataDiscriminator,Asset Category,Currency,Symbol,Date/Time,Quantity,T. Price,Proceeds
Trades,Data,Order,Stocks,USD,ZZA,"2026-03-02, 10:01:00",-60,48,2880
Trades,Data,Trade,Stocks,USD,ZZA,"2026-03-02, 10:01:00",-20,48,960
Trades,Data,Trade,Stocks,USD,ZZA,"2026-03-02, 10:01:01",-40,48,1920
Trades,Data,ClosedLot,Stocks,USD,ZZA,2025-05-06,60,43,
Trades,SubTotal,,Stocks,USD,ZZA,,-60,,2880
`},
		{name: "short words", text: "Side,Symbol,Qty\nBOT,A,1\nSLD,B,2\nSS,C,3\nb,D,4\nSELL_TO_CLOSE,E,5\n", want: "A=1 B=-2 C=-3 D=4 E=-5"},
		{name: "the side in the description", text: "Description,Quantity,Symbol\nSold 4 ZZA @ 50,4,ZZA\nBought 2 ZZB @ 20,2,ZZB\n", want: "ZZA=-4 ZZB=2"},
		{name: "the side under Type", text: "Type,Symbol,Shares\nSell,ZZA,4\nDividend,ZZA,100\n", want: "ZZA=-4 3:idle"},
		{name: "a sale of a long", text: "Action,Side,Symbol,Qty\nSell,Long,ZZA,4\n", want: "ZZA=-4"},
		{name: "a cancelled order", text: "Side,Symbol,Qty,Status\nBuy,ZZA,4,Filled\nBuy,ZZA,9,Cancelled\n", want: "ZZA=4 3:idle"},
		{name: "a cancelled trade", text: "Buy/Sell,Symbol,Qty\nSELL (Ca.),ZZA,4\n", fault: "this undoes another trade"},
		{name: "an unknown action", text: "Action,Symbol,Qty\nAssigned,ZZA,4\n", fault: `column Action, value "Assigned"`},
		{name: "a sale without a quantity", text: "Action,Symbol,Qty\nSell,ZZA,\n", fault: "column Qty: fill it in"},
		{name: "a side under another heading", text: "Way,Symbol,Qty\nBuy,ZZA,4\nSell,ZZA,4\n", fault: `line 3, column Way, value "Sell"`},
		{name: "a purchase below zero", text: "Side,Symbol,Qty\nBuy,ZZA,-4\n", fault: "but Side says Buy"},
		{name: "only the cash has a sign", text: "Symbol,Qty,Amount\nZZA,4,200\nZZB,5,-100\n", fault: "only its sign tells a purchase from a sale"},
	})
}

func TestIssuersHoldings(t *testing.T) {
	check(t, Fund, []example{
		{name: "ProShares", want: "ZZX/ZZA=100 ZZY/ZZA=7 6:derivative 7:derivative 8:cash", text: `
PORTFOLIO HOLDINGS INFORMATION,,,,
AS OF 3/2/2026,,,,
,,,,
Fund Ticker, Fund Name, Security Ticker, Security Sedol, Security Description, Coupon, Maturity Date, Shares/Contracts, Exposure Value (Notional + G/L), Market Value
"ZZX","Zed Ultra","ZZA","2000019","ZINC ARCH INC",,,100,,5000,
"ZZX","Zed Ultra","","","ZED 100 Index SWAP Zed Bank",,,30,9000,,
"ZZX","Zed Ultra","","","ZED 100 E-MINI EQUITY INDEX 20/MAR/2026 ZZH6 INDEX",,,2,8000,,
"ZZX","Zed Ultra","","","Net Other Assets (Liabilities)",,,55,,55,
"ZZY","Zed Short","ZZA","2000019","ZINC ARCH INC",,,7,,350,
`},
		{name: "Global X", want: "ZZA=100 5:foreign 6:foreign 7:cash 8:cash", text: `
Zed Robots ETF
Fund Holdings Data as of 03/02/2026
% of Net Assets,Ticker,Name,SEDOL,Market Price ($),Shares Held,Market Value ($)
60.0,ZZA,ZINC ARCH NV-NY REG SHS,B000009,50.00,100.00,"5,000.00"
20.0,ZZB SW,ZEBU AG,B000010,10.00,100.00,"1,000.00"
19.0,9991 JP,ZUIKO KK,6991001,10.00,90.00,900.00
0.9,,CASH,,1.0,70.00,70.00
0.1,,OTHER PAYABLE & RECEIVABLES,,1.0,-3.00,-3.00
The holdings may change, and are no advice.
`},
		{name: "VanEck", want: "ZZA=100 ZZC/B=4 4:foreign 6:cash", text: `
Daily Holdings (%)  03/02/2026
Number,Ticker,Holding Name,Identifier (FIGI),Shares,Asset Class,Market Value (US$),% of Net Assets
1,ZZA US,Zinc Arch Inc,BBG000000001,100,Stock,"$5,000.00",70%
2,ZZA LN,Zauber Plc,BBG000000002,90,Stock,$900.00,20%
3,ZZC/B US Equity,Zest Cove Co,BBG000000003,4,Stock,$90.00,9%
4,-USD CASH-,,,12,Cash Bal,$12.00,1%
`},
		{name: "an administrator's file", want: "ZZX/ZZA=100 3:derivative 4:derivative 5:foreign 6:cash 7:cash", text: `
Date,Account,StockTicker,CUSIP,SecurityName,Shares,Price,MarketValue,Weightings,MoneyMarketFlag
03/02/2026,ZZX,ZZA,99901A109,Zinc Arch Inc,100,50,5000,60%,
03/02/2026,ZZX,99901A109 TRS 071426 NM,99901A109 TRS 071426 NM,ZINC ARCH INC SWAP,10,50,500,6%,
03/02/2026,ZZX,ZZA   260320C00055000,ZZA   260320C00055000,ZZA US 03/20/26 C55,-1,1.2,-120,-1%,
03/02/2026,ZZX,9991 JP,6991001,Zuiko KK,100,1500,1000,12%,
03/02/2026,ZZX,ZZGOV,99902B106,Zed Obligations,70,100,70,1%,Y
03/02/2026,ZZX,Cash&Other,Cash&Other,Cash & Other,9,1,9,0%,Y
`},
		{name: "bonds under their issuer's ticker", want: "99903CAA1=20000par ZZG=50", text: `
Ticker,Name,Asset Class,CUSIP,Par Value,Price,Market Value,Maturity
ZZB,ZEBU BARN CORP,Fixed Income,99903CAA1,"20,000.00",99.50,"20,110.00","Jun 01, 2031"
ZZG,ZED AGGREGATE,Fixed Income,99902B106,50,98.00,"4,900.00",-
`},
		{name: "files joined", want: "Zed Growth ETF/ZZA=100 Zed Value ETF/ZZA=7", text: `
Zed Growth ETF
Fund Holdings as of,"Mar 02, 2026"
Ticker,Name,Asset Class,Quantity
ZZA,ZINC ARCH INC,Equity,100
"The holdings may change at any time, and nothing in this file is advice of any kind."
Zed Value ETF
Fund Holdings as of,"Mar 02, 2026"
Shares Outstanding,"1,000.00"
Stock,"-"
Cash,"-"
Ticker,Name,Asset Class,Quantity
ZZA,ZINC ARCH INC,Equity,7
`},
	})
}
