package input

import (
	"testing"

	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/domain/contract"
	"github.com/novate-clearing/novate/domain/fund"
	"github.com/novate-clearing/novate/domain/member"
	"github.com/novate-clearing/novate/domain/money"
	"github.com/novate-clearing/novate/domain/settings"
)

var soundFundRows = map[Kind]string{
	Quotes:   "cusip=KILN price=20.5",
	Deposits: "member=A amount=-12.34",
	SFT:      "member=A cusip=KILN quantity=-300",
	Charges:  "member=A charge=intraday_backtesting amount=7 reason=why",
	Defaults: "member=A",
}

func TestFundInputs(t *testing.T) {
	sound := func(kind Kind) Row { return rowOf(kind, soundFundRows[kind]) }
	if id, price, err := Quote(sound(Quotes), listed); err != nil || id != kiln || price != 41*money.DollarPrice/2 {
		t.Errorf("got the quote %s %s, %v", id, price, err)
	}
	if got, err := Deposit(sound(Deposits)); err != nil || got != (fund.Deposit{Member: "A", Amount: -1234}) {
		t.Errorf("got the deposit %+v, %v", got, err)
	}
	if got, err := Charge(sound(Charges)); err != nil || got != (fund.Charge{Member: "A", Kind: fund.IntradayBacktesting, Amount: 700, Reason: "why"}) {
		t.Errorf("got the charge %+v, %v", got, err)
	}
	if got, err := Default(sound(Defaults)); err != nil || got != "A" {
		t.Errorf("got the default of %s, %v", got, err)
	}
}

func newChecker() *contract.Checker {
	return new(contract.NewChecker(monday, settings.Default(), calendar.New(nil, nil), member.Roll{"A": {ID: "A"}}, listed))
}

func TestFundRefusals(t *testing.T) {
	for kind, changes := range map[Kind]map[string]string{
		Quotes: {
			"price=": "BAD_FIELD price", "price=0": "BAD_PRICE price", "price=-1": "BAD_PRICE price", "cusip=NONE": "UNKNOWN_SECURITY cusip",
		},
		Deposits: {"amount=": "BAD_FIELD amount", "amount=0.001": "BAD_FIELD amount", "member=Z": "UNKNOWN_MEMBER member"},
		SFT:      {"quantity=0": "", "quantity=0.5": "BAD_QUANTITY quantity", "member=Z": "UNKNOWN_MEMBER member"},
		Charges: {
			"amount=0": "", "amount=-1": "BAD_PRICE amount", "charge=mla": "BAD_FIELD charge", "reason=": "BAD_FIELD reason",
			"member=Z": "UNKNOWN_MEMBER member",
		},
		Defaults: {"member=": "BAD_FIELD member", "member=CLOSEOUT": "UNKNOWN_MEMBER member", "member=Z": "UNKNOWN_MEMBER member"},
	} {
		for change, want := range changes {
			if got := verdict(t, Precheck(rowOf(kind, soundFundRows[kind]+" "+change), newChecker())); got != want {
				t.Errorf("%s with %s: got %q, want %q", kind, change, got, want)
			}
		}
	}
}

func TestAPrecheckRemembersADefault(t *testing.T) {
	check := newChecker()
	for i, tt := range []struct {
		row  Row
		want string
	}{
		{rowOf(Holdings, soundHolding+" member=CLOSEOUT"), "UNKNOWN_MEMBER member"},
		{rowOf(Defaults, "member=A"), ""},
		{rowOf(Holdings, soundHolding+" member=CLOSEOUT"), ""},
		{rowOf(Holdings, soundHolding), "MEMBER_CEASED member"},
		{rowOf(Defaults, "member=A"), "MEMBER_CEASED member"},
	} {
		if got := verdict(t, Precheck(tt.row, check)); got != tt.want {
			t.Errorf("row %d: got %q, want %q", i+1, got, tt.want)
		}
	}
}
