package assume

import "github.com/cis2ifc/cis2ifc/pkg/internal/report/note"

var cuts = &Subject{Title: "Cuts and holes"}

// The conventions of cuts and holes.
var (
	PlaneSide = cuts.guess("plane-side", note.CutMeaning, Fit,
		Reading{Standard, "a cutting plane removes the side that its normal points to"},
		Reading{Reversed, "a cutting plane keeps the side that its normal points to"})
	FlangeHand = cuts.guess("flange-hand", note.CutMeaning, Fit,
		Reading{Standard, "a flange notch or chamfer with left_hand is cut from the +y tip, at both ends"},
		Reading{Swapped, "a flange notch or chamfer with left_hand is cut from the -y tip, at both ends"})
	SlotLength = cuts.guess("slot-length", note.CutMeaning, Fit,
		Reading{AlongY, "a slot or rectangular hole has its length along the feature's y"},
		Reading{AlongZ, "a slot or rectangular hole has its length along the feature's z"})
)
