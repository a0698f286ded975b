package store

import (
	"github.com/jackc/pgx/v5/pgtype"

	"github.com/novate-clearing/novate/domain/calendar"
)

// registerTypes lets the domain's dates and instants be arguments and scan
// targets, with their zero values as NULL, while the domain knows nothing of pgx.
func registerTypes(m *pgtype.Map) {
	m.TryWrapEncodePlanFuncs = append([]pgtype.TryWrapEncodePlanFunc{wrapArgument}, m.TryWrapEncodePlanFuncs...)
	m.TryWrapScanPlanFuncs = append([]pgtype.TryWrapScanPlanFunc{wrapTarget}, m.TryWrapScanPlanFuncs...)
}

func adaptArgument(value any) (any, bool) {
	switch v := value.(type) {
	case calendar.Date:
		return pgtype.Date{Time: v.Time(), Valid: v != 0}, true
	case calendar.Instant:
		return pgtype.Timestamptz{Time: v.Time(), Valid: v != 0}, true
	}
	return nil, false
}

func adaptTarget(target any) (any, bool) {
	switch t := target.(type) {
	case *calendar.Date:
		return (*dateTarget)(t), true
	case *calendar.Instant:
		return (*instantTarget)(t), true
	}
	return nil, false
}

type dateTarget calendar.Date

func (d *dateTarget) ScanDate(v pgtype.Date) error {
	if *d = 0; v.Valid {
		*d = dateTarget(calendar.NewDate(v.Time.Date()))
	}
	return nil
}

type instantTarget calendar.Instant

func (i *instantTarget) ScanTimestamptz(v pgtype.Timestamptz) error {
	if *i = 0; v.Valid {
		*i = instantTarget(calendar.InstantOf(v.Time))
	}
	return nil
}

type argumentPlan struct{ next pgtype.EncodePlan }

func wrapArgument(value any) (pgtype.WrappedEncodePlanNextSetter, any, bool) {
	adapted, ok := adaptArgument(value)
	return &argumentPlan{}, adapted, ok
}

func (p *argumentPlan) SetNext(next pgtype.EncodePlan) { p.next = next }

func (p *argumentPlan) Encode(value any, buf []byte) ([]byte, error) {
	adapted, _ := adaptArgument(value)
	return p.next.Encode(adapted, buf)
}

type targetPlan struct{ next pgtype.ScanPlan }

func wrapTarget(target any) (pgtype.WrappedScanPlanNextSetter, any, bool) {
	adapted, ok := adaptTarget(target)
	return &targetPlan{}, adapted, ok
}

func (p *targetPlan) SetNext(next pgtype.ScanPlan) { p.next = next }

func (p *targetPlan) Scan(src []byte, target any) error {
	adapted, _ := adaptTarget(target)
	return p.next.Scan(src, adapted)
}
