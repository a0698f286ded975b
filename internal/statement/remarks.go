package statement

import (
	"fmt"
	"slices"
)

// remarks are notes, of which only the first few on each topic are kept.
type remarks struct {
	file   string
	list   []string
	topics []string
	counts map[string]int
}

const remarksPerTopic = 20

// add takes a topic that completes "5 more lines were".
func (r *remarks) add(topic, format string, args ...any) {
	if r.counts == nil {
		r.counts = map[string]int{}
	}
	switch r.counts[topic]++; {
	case r.counts[topic] <= remarksPerTopic:
		r.list = append(r.list, fmt.Sprintf(format, args...))
	case r.counts[topic] == remarksPerTopic+1:
		r.topics = append(r.topics, topic)
	}
}

func (r *remarks) all() []string {
	list := slices.Clone(r.list)
	for _, topic := range r.topics {
		list = append(list, fmt.Sprintf("%s: %d more lines were %s", r.file, r.counts[topic]-remarksPerTopic, topic))
	}
	return list
}
