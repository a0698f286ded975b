// Package notice describes what the house tells people, apart from how it
// reaches them.
package notice

import "github.com/novate-clearing/novate/domain/member"

// Notice is one message, in plain text.
type Notice struct {
	// To is the member whose contacts get the notice. Blank means the operators.
	To      member.ID
	Subject string
	Body    string
}
