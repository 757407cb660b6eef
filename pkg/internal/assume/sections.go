package assume

import "github.com/cis2ifc/cis2ifc/pkg/internal/report/note"

var sections = &Subject{Title: "Sections"}

// The conventions of sections.
var (
	CardinalSides = sections.established("cardinal-sides", Fit,
		Reading{Standard, "cardinal points 1, 4 and 7 are on the +y side"},
		Reading{Swapped, "cardinal points 1, 4 and 7 are read as 3, 6 and 9, and the reverse"})
	CardinalRows = sections.established("cardinal-rows", Fit,
		Reading{Standard, "cardinal points 1 to 3 are at the bottom"},
		Reading{Swapped, "cardinal points 1 to 3 are read as 7 to 9, and the reverse"})
	MirrorFlag = sections.established("mirror-flag", Fit,
		Reading{Standard, "an un-mirrored angle or channel has its toes toward -y"},
		Reading{Inverted, "a section's mirrored flag is read the other way round; unknown stays false"})
	MirrorSymmetric = sections.guess("mirror-symmetric", note.SectionPlacement, Fit,
		Reading{Moves, "mirroring moves a symmetric section to the other side of its cardinal point"},
		Reading{Stays, "mirroring has no effect on a section that is symmetric about its z"})
)
