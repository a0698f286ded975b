package reject

// The codes of rows that broke no rule, and that the house still could not take.
const (
	// CannotBook is for a row whose handling fails in a way that no check foresaw.
	CannotBook Code = "CANNOT_BOOK"
	// SetAside is for the rows of a submission that an operator has taken out of the way.
	SetAside Code = "SET_ASIDE"
)
