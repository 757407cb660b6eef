package assume

import "github.com/cis2ifc/cis2ifc/pkg/internal/report/note"

// The values that several conventions have.
const (
	Standard Value = "standard"
	Swapped  Value = "swapped"
	Reversed Value = "reversed"
	Inverted Value = "inverted"
)

// The values of one convention each.
const (
	Moves   Value = "moves"
	Stays   Value = "stays"
	AlongY  Value = "y"
	AlongZ  Value = "z"
	Centred Value = "centred"
	PlusX   Value = "plus-x"
	MinusX  Value = "minus-x"
	Global  Value = "global"
	Local   Value = "local"
	Auto    Value = "auto"
	SAP2000 Value = "sap2000"
)

// The conventions, in the order of the help and the manual.
var (
	CardinalSides = established("cardinal-sides",
		Reading{Standard, "cardinal points 1, 4 and 7 are on the +y side"},
		Reading{Swapped, "cardinal points 1, 4 and 7 are read as 3, 6 and 9, and the reverse"})
	CardinalRows = established("cardinal-rows",
		Reading{Standard, "cardinal points 1 to 3 are at the bottom"},
		Reading{Swapped, "cardinal points 1 to 3 are read as 7 to 9, and the reverse"})
	MirrorFlag = established("mirror-flag",
		Reading{Standard, "an un-mirrored angle or channel has its toes toward -y"},
		Reading{Inverted, "a section's mirrored flag is read the other way round; unknown stays false"})
	MirrorSymmetric = guess("mirror-symmetric", note.SectionPlacement,
		Reading{Moves, "mirroring a symmetric section moves it to the other side of an off-centre cardinal point"},
		Reading{Stays, "mirroring has no effect on a section that is symmetric about its z"})
	PlaneSide = guess("plane-side", note.CutMeaning,
		Reading{Standard, "a cutting plane removes the side that its normal points to"},
		Reading{Reversed, "a cutting plane keeps the side that its normal points to"})
	FlangeHand = guess("flange-hand", note.CutMeaning,
		Reading{Standard, "a flange notch or chamfer with left_hand is on the +y side, at both ends"},
		Reading{Swapped, "a flange notch or chamfer with left_hand is on the -y side, at both ends"})
	SlotLength = guess("slot-length", note.CutMeaning,
		Reading{AlongY, "a slot or rectangular hole is centred on its point, and runs along the feature's y"},
		Reading{AlongZ, "a slot or rectangular hole is centred on its point, and runs along the feature's z"})
	SheetThickness = established("sheet-thickness",
		Reading{Centred, "a plate's thickness is centred on its outline"},
		Reading{PlusX, "a plate fills x from 0 to its thickness"},
		Reading{MinusX, "a plate fills x from minus its thickness to 0"})
	BoltAxis = established("bolt-axis",
		Reading{Standard, "a bolt's shank runs along the joint's +x"},
		Reading{Reversed, "a bolt's shank runs along the joint's -x"})
	Eccentricity = guess("eccentricity", note.AnalysisMeaning,
		Reading{Global, "an eccentricity is in the model's axes, from the node to the element"},
		Reading{Local, "an eccentricity is in the element's axes, from the node to the element"})
	ResultAxes = guess("result-axes", note.AnalysisMeaning,
		Reading{Auto, "results on an element are in SAP2000's axes if the file names that program, and else in its own"},
		Reading{Standard, "results on an element are in the element's own axes"},
		Reading{SAP2000, "results on an element are in SAP2000's axes 1, 2 and 3"})
)
