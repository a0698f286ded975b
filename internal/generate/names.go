package generate

// Names are put together from parts, so any likeness to a real firm is chance.
var (
	nameHeads = []string{
		"Ald", "Bram", "Cald", "Dorn", "Elv", "Farr", "Gild", "Harv", "Ing", "Jarr", "Keld", "Lorn",
		"Marl", "Norr", "Orm", "Penn", "Quen", "Rusk", "Sarn", "Thal", "Ulv", "Varn", "Wend",
	}
	nameTails = []string{
		"abeck", "acombe", "adale", "afold", "agarth", "aholm", "amere", "amoor", "astow", "athorpe",
		"ovane", "owick", "oworth", "ubrook", "ucroft", "uhurst", "umarsh", "uridge", "ushaw",
	}
	firmTrades  = []string{"Securities", "Clearing", "Capital Markets", "Brokerage", "Trading"}
	issueTrades = []string{
		"Aerospace", "Bancorp", "Biosciences", "Brands", "Chemicals", "Devices", "Energy", "Foods",
		"Freight", "Health", "Homes", "Instruments", "Insurance", "Media", "Metals", "Motors",
		"Networks", "Paper", "Power", "Realty", "Retail", "Robotics", "Software", "Water",
	}
)

// invent returns the nth name, as a made-up word and a line of business. The
// lists' lengths have no factor in common, so every combination comes up before any repeats.
func invent(n int, trades []string) (word, trade string) {
	return nameHeads[n%len(nameHeads)] + nameTails[n%len(nameTails)], trades[n%len(trades)]
}
