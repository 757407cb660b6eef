package assume

import "github.com/cis2ifc/cis2ifc/pkg/internal/report/note"

var fasteners = &Subject{Title: "Fasteners"}

// The conventions of fasteners.
var (
	BoltAxis = fasteners.established("bolt-axis", Fit,
		Reading{Standard, "a bolt's shank runs along the joint's +x"},
		Reading{Reversed, "a bolt's shank runs along the joint's -x"})
	StudAxis = fasteners.established("stud-axis", Fit,
		Reading{Standard, "a shear stud runs from its welded end along the joint's +x"},
		Reading{Reversed, "a shear stud runs from its welded end along the joint's -x"})
	NutPosition = fasteners.guess("nut-position", note.FastenerSizes, NoEvidence,
		Reading{Near, "a nut's or washer's position is from under the head to its near face"},
		Reading{Centred, "a nut's or washer's position is from under the head to its middle"},
		Reading{Far, "a nut's or washer's position is from under the head to its far face"})
)
