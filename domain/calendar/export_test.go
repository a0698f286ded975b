package calendar

var ErrDate, ErrInstant, ErrTimeOfDay = errDate, errInstant, errTimeOfDay
