package assume

import (
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
)

var sections = &Subject{Title: "Sections"}

// The conventions of sections.
var (
	CardinalSides = sections.established("cardinal-sides", Fit,
		Reading{Standard, "cardinal points 1, 4 and 7 are on the +y side"},
		Reading{Swapped, "cardinal points 1, 4 and 7 are read as 3, 6 and 9, and the reverse"})
	CardinalRows = sections.established("cardinal-rows", Fit,
		Reading{Standard, "cardinal points 1 to 3 are at the bottom"},
		Reading{Swapped, "cardinal points 1 to 3 are read as 7 to 9, and the reverse; 1 is top left, as in Tekla's API"})
	MirrorFlag = sections.established("mirror-flag", Fit,
		Reading{Standard, "an un-mirrored angle or channel has its toes toward -y"},
		Reading{Inverted, "a section's mirrored flag is read the other way round; unknown stays false"})
	MirrorSymmetric = sections.guess("mirror-symmetric", note.SectionPlacement, Fit,
		Reading{Moves, "mirroring moves a symmetric section to the other side of its cardinal point"},
		Reading{Stays, "mirroring has no effect on a section that is symmetric about its z"})
	CardinalHigh = sections.guess("cardinal-high", note.SectionPlacement, NoEvidence,
		Reading{IFC4, "cardinal points 11 to 19 are numbered as in IFC4"},
		Reading{Centroid, "cardinal points 11 to 19 are read as 10, the centroid"})
	OutlineCardinal = sections.guess("outline-cardinal", note.SectionPlacement, NoEvidence,
		Reading{Ignored, "a section given by its centreline or edges keeps its own coordinates"},
		Reading{Applied, "a section given by its centreline or edges is moved by its cardinal point"})
	CompoundCardinal = sections.guess("compound-cardinal", note.SectionPlacement, NoEvidence,
		Reading{Applied, "a compound section's own cardinal point is applied to the whole of it"},
		Reading{Ignored, "a compound section stays where the positions of its components put it"})
	CompoundTurn = sections.guess("compound-turn", note.SectionPlacement, NoEvidence,
		Reading{Standard, "a compound section's component is turned right-handed about the part's x"},
		Reading{Reversed, "a compound section's component is turned left-handed about the part's x"})
	ZHand = sections.guess("z-hand", note.SectionPlacement, NoEvidence,
		Reading{Standard, "an un-mirrored Z has its top flange toward +y"},
		Reading{Swapped, "an un-mirrored Z has its top flange toward -y"})
	ChannelThicknesses = sections.established("channel-thicknesses", NoEvidence,
		Reading{Standard, "a channel gives its flange's thickness and then its web's, as the schema says"},
		Reading{Swapped, "a channel gives its web's thickness and then its flange's, as an I does"})
	SectionAxes = sections.guessInContext("section-axes", note.SectionAxes, NoEvidence,
		Reading{Auto, "a section's stated properties have y and z exchanged where its shape shows that"},
		Reading{Stated, "a section's stated properties have z along its depth"},
		Reading{Swapped, "a section's stated properties have y along its depth"})
	FlatPoints = sections.guess("flat-points", note.FlatPoints, NoEvidence,
		Reading{YZ, "a point with two coordinates is taken as (y, z)"},
		Reading{ZY, "a point with two coordinates is taken as (z, y)"})
)
