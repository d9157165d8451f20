package findings

import (
	"strings"

	"github.com/vizing-audit/vizing/spec"
)

// A Section is a part of the paper, with its claims.
type Section struct {
	Number, Title string
	Claims        []spec.Claim
}

// Sections groups the claims by the place where each first comes up, in the paper's order.
func Sections() []Section {
	sections := []Section{
		{Number: "§1", Title: "The results"},
		{Number: "§2", Title: "Fans and their repair"},
		{Number: "§3.1", Title: "Algorithm 1"},
		{Number: "§3.2", Title: "The load of the blocking edges"},
		{Number: "§4.1", Title: "Merging fans"},
		{Number: "§4.2", Title: "Algorithm 2"},
		{Number: "§4.3", Title: "Algorithm 4, for bipartite graphs"},
	}
	for _, c := range spec.AllClaims() {
		where, _, _ := strings.Cut(c.Statement().Where, ",")
		for i, s := range sections {
			if strings.HasPrefix(where, s.Number) || strings.HasPrefix(s.Number, where) {
				sections[i].Claims = append(s.Claims, c)
				break
			}
		}
	}
	return sections
}

// InOrder lists the claims section by section.
func InOrder() (claims []spec.Claim) {
	for _, s := range Sections() {
		claims = append(claims, s.Claims...)
	}
	return claims
}
