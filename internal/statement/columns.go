package statement

import (
	"regexp"
	"slices"
	"strings"

	"github.com/novate-clearing/novate/internal/tabular"
)

// column is a place in Columns.
type column int

const (
	colMember column = iota
	colAccount
	colFund
	colCUSIP
	colISIN
	colSymbol
	colSEDOL
	colName
	colTitle
	colQuantity
	colFilled
	colLong
	colShort
	colFace
	colUnit
	colSide
	colAction
	colStatus
	colPrice
	colTradePrice
	colValue
	colAmount
	colClass
	colSecurityType
	colType
	colSector
	colMoneyFund
	colPutCall
	colStrike
	colMultiplier
	colExpiry
	colMaturity
	colExchange
	colLocalCurrency
	colCurrency
	colCountry
	colLevel
	colAcquired
	colTerm
	colDate
)

// Columns are those that say what a row is. A heading goes to the column that names it earliest.
var Columns = tabular.Schema{
	colMember: {Name: "member", Aliases: []string{"member_id", "clearing_member", "participant"}},
	colAccount: incidental(tabular.Text, "account_number account account_no account_num account_id acct acct_no acct_number client_account_id "+
		"portfolio portfolio_id account_name account_name/number portfolio_name client_id client client_name customer entity"),
	colFund:   incidental(tabular.Text, "fund_ticker fund_symbol etf_ticker etf_symbol account_ticker composite_ticker etf fund fund_id fund_code fund_name etf_name cik filer filer_name manager_name manager"),
	colCUSIP:  {Name: "cusip", Required: true, Or: []string{"symbol", "isin"}, Aliases: []string{"cusip_number", "identifier", "security_identifier", "security_id"}},
	colISIN:   incidental(tabular.Text, "isin"),
	colSymbol: incidental(tabular.Text, "symbol ticker holding_ticker security_ticker security_symbol constituent_ticker component_ticker stock_ticker ticker_symbol stock_symbol symbol/cusip symbol/isin sym instrument financial_instrument security identifier"),
	colSEDOL:  incidental(tabular.Text, "sedol security_sedol"),
	colName: incidental(tabular.Text, "name company security_name description security_description holding_name investment_name issuer_name "+
		"name_of_issuer company_name holding holdings issuer security"),
	colTitle: incidental(tabular.Text, "title_of_class class_title"),
	colQuantity: {Name: "quantity", Type: tabular.Number, Required: true, Or: []string{"long_quantity", "short_quantity", "face_value"}, Aliases: strings.Fields("qty qty_(quantity) shares shares_held number_of_shares " +
		"shares/par shares/par_value shares/contracts shares_or_principal_amount shrs_or_prn_amt ssh_prnamt filled_qty filled_quantity exec_qty trade_quantity " +
		"share/par shares/quantity shares/principal shares_owned total_shares no_of_shares #_of_shares net_quantity position_quantity position units " +
		"share_quantity share_count quantity_held qty_held current_quantity ending_quantity units_held filled total_qty total_quantity")},
	colFilled: incidental(tabular.Number, "quantity_filled"),
	colLong:   incidental(tabular.Number, "long_quantity long_qty long_shares long_position quantity_long shares_long buy_quantity buy_qty shares_bought long bought"),
	colShort:  incidental(tabular.Number, "short_quantity short_qty short_shares short_position quantity_short sell_quantity sell_qty shares_sold short sold is_short short_flag shares_short"),
	colFace:   incidental(tabular.Number, "face_value par_value face_amount par_amount face par principal"),
	colUnit:   incidental(tabular.Text, "sh/prn ssh_prnamt_type"),
	colSide:   incidental(tabular.Text, "side buy_sell b/s long/short l/s direction position_side"),
	colAction: incidental(tabular.Text, "action transaction_type trans_code transaction activity activity_type trade_type order_action trans_type tran_type txn_type transaction_code instruction operation"),
	colStatus: incidental(tabular.Text, "status order_status"),
	colPrice: incidental(tabular.Number, "price last_price share_price market_price current_price close_price closing_price mark_price mark last "+
		"most_recent_price"),
	colTradePrice: incidental(tabular.Number, "trade_price px t._price execution_price fill_price avg_price average_price"),
	colValue: incidental(tabular.Number, "market_value mkt_val_(market_value) market_value_usd mkt_value current_value ending_value position_value mark_value "+
		"total_value value value_usd most_recent_value principal_amount proceeds net_amount"),
	colAmount:        {Name: "amount", Type: tabular.Number, Aliases: []string{"contract_value"}},
	colClass:         incidental(tabular.Text, "asset_class asset_category asset_type"),
	colSecurityType:  incidental(tabular.Text, "security_type sec_type instrument_type investment_type holding_type product_type class_of_shares"),
	colType:          incidental(tabular.Text, "type position_type"),
	colSector:        incidental(tabular.Text, "sector"),
	colMoneyFund:     incidental(tabular.Mark, "money_market_flag"),
	colPutCall:       incidental(tabular.Text, "put/call call/put call_or_put put_or_call option_type p/c c/p right"),
	colStrike:        incidental(tabular.Number, "strike strike_price"),
	colMultiplier:    incidental(tabular.Number, "multiplier mult"),
	colExpiry:        incidental(tabular.Text, "expiry expiration expiry_date expiration_date exp_date exp"),
	colMaturity:      incidental(tabular.Text, "maturity maturity_date"),
	colExchange:      incidental(tabular.Text, "listing_exchange primary_exchange exchange_code mic exchange"),
	colLocalCurrency: incidental(tabular.Text, "market_currency local_currency local_ccy trading_currency"),
	colCurrency:      incidental(tabular.Text, "currency currency_primary currency_code ccy"),
	colCountry:       incidental(tabular.Text, "country location trade_country country_code"),
	colLevel:         incidental(tabular.Text, "level_of_detail data_discriminator row_type record_type level"),
	colAcquired:      incidental(tabular.Text, "date_acquired acquired acquisition_date open_date purchase_date trade_date lot_date lot lot_id lot_number tax_lot"),
	colTerm:          incidental(tabular.Text, "term holding_period"),
	colDate:          incidental(tabular.Date, "as_of_date as_of report_date cob_date holdings_date position_date period_of_report effective_date date"),
}

// likes are the shapes of the headings that are too many to list.
var likes = map[column]*regexp.Regexp{
	colAccount:      like(`(custod(y|ian)|broker(age)?|client|customer|trading|clearing|prime|sub)?(account|acct|portfolio)(number|num|nbr|no|id|code|name|nickname|title|alias)?`),
	colFilled:       like(`(filled|exec(uted)?|cum)(qty|quantity|shares)|(qty|quantity|shares)(filled|executed)|filled`),
	colSide:         like(`(buy(or)?sell|long(or)?short|bs|ls|(order|trade)?side)(flag|ind|indicator|code)?`),
	colPrice:        like(`(last|latest|current|market|mkt|closing)(trade|tradeprice|sale|quote|price|px)|px(last|close)|priceusd`),
	colValue:        like(`(base|total|current|ending)?(market|mkt)val(ue)?(base|usd)?|mv`),
	colSecurityType: like(`(security|sec|instrument|asset|investment|product)(type|class|category|group)(name|code|description)?`),
	colPutCall:      like(`(put(or)?call|call(or)?put)(flag|ind|indicator|code)`),
	colExchange:     like(`market|listing|(primary|listing|stock)(market|exch|exchange)|exchangename`),
	colCurrency:     like(`(trade|price|security|quote|position)?(currency|ccy|curr)(code)?`),
	colAcquired:     like(`date(opened|purchased|bought)|(open|opened|opening|acq|acquired|purchased?)date(time)?`),
}

func like(shape string) *regexp.Regexp { return regexp.MustCompile(`^(` + shape + `)$`) }

func incidental(t tabular.Type, headings string) tabular.Column {
	names := strings.Fields(headings)
	return tabular.Column{Name: names[0], Type: t, Aliases: names[1:], Incidental: true}
}

// schema is Columns and then the caller's own.
func (o Options) schema() tabular.Schema {
	schema := slices.Concat(Columns, o.Own)
	for c, shape := range likes {
		schema[c].Like = shape
	}
	if o.Purpose == Fund {
		// A basket has neither, so no heading can be a slip for them.
		schema[colMember].Incidental, schema[colAmount].Incidental = true, true
		// An issuer's trade date is that of the whole list.
		schema[colDate].Aliases = slices.Concat(schema[colDate].Aliases, []string{"trade_date"})
		schema[colAcquired].Aliases = nil
	}
	return schema
}
