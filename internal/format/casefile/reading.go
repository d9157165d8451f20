package casefile

import "github.com/vizing-audit/vizing/spec"

// Version is the newest version of the case and trace formats. Version 1 differs
// only in what the name of a reading means; see spec.Amendments.AsVersion1.
const Version = 2

// Readings has the names of the readings, the default first.
var Readings = []string{"repaired", "literal"}

// AmendmentByName finds an amendment.
func AmendmentByName(name string) (spec.Amendment, error) {
	var names []string
	for _, a := range spec.AllAmendments() {
		if a.String() == name {
			return a, nil
		}
		names = append(names, a.String())
	}
	return 0, OneOf("amendment", name, names)
}

// ParseReading gives the amendments of a reading, less the named ones.
func ParseReading(reading string, without []string) (spec.Amendments, error) {
	return ParseStoredReading(Version, reading, without)
}

// ParseStoredReading is ParseReading for a file of that version.
func ParseStoredReading(version int, reading string, without []string) (spec.Amendments, error) {
	set, off := spec.Repaired(), spec.Repaired()
	if reading == "literal" {
		set = spec.Literal()
	}
	for _, name := range without {
		a, err := AmendmentByName(name)
		if err != nil {
			return 0, err
		}
		set, off = set.Without(a), off.Without(a)
	}
	if version == 1 {
		if set = set.AsVersion1(); !off.Has(spec.LaterBeta) {
			set = set.Without(spec.LaterBeta)
		}
	}
	return set, OneOf("reading", reading, Readings)
}

// ReadingOf names a reading, as a file of VersionFor(set) does.
func ReadingOf(set spec.Amendments) (reading string, without []string) {
	if set == spec.Literal() || set == spec.Literal().AsVersion1() {
		return "literal", nil
	}
	for _, a := range spec.AllAmendments() {
		if !set.Has(a) {
			without = append(without, a.String())
		}
	}
	return "repaired", without
}

// VersionFor is the version in which a file of that reading is written: the oldest
// that has the reading, so that older programs can read as much as they can run.
func VersionFor(set spec.Amendments) int {
	if set == set.AsVersion1() || OnlyInVersion1(set) {
		return 1
	}
	return Version
}

// OnlyInVersion1 reports whether the reading's name means something else today.
func OnlyInVersion1(set spec.Amendments) bool {
	return set.DestroysSibling() && !set.Has(spec.SiblingLeaf)
}
