package assume

import (
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
)

var cuts = &Subject{Title: "Cuts and holes"}

// The conventions of cuts and holes.
var (
	PlaneSide = cuts.guess("plane-side", note.CutMeaning, Fit,
		Reading{Standard, "a cutting plane removes the side that its normal points to"},
		Reading{Reversed, "a cutting plane keeps the side that its normal points to"})
	FlangeHand = cuts.guess("flange-hand", note.CutMeaning, Fit,
		Reading{Standard, "a flange notch or chamfer with left_hand is cut from the +y tip"},
		Reading{Swapped, "a flange notch or chamfer with left_hand is cut from the -y tip"})
	SlotLength = cuts.guess("slot-length", note.CutMeaning, Fit,
		Reading{AlongY, "a slot or rectangular hole has its length along the feature's y"},
		Reading{AlongZ, "a slot or rectangular hole has its length along the feature's z"})
	FlangeHandAtEnd = cuts.guess("flange-hand-at-end", note.CutMeaning, NoEvidence,
		Reading{Same, "left_hand is on the same side at the end face as at the start"},
		Reading{Swapped, "left_hand is on the other side at the end face, as someone who faces that sees it"})
	SkewSign = cuts.established("skew-sign", NoEvidence,
		Reading{Standard, "a positive skew_angle_1 makes x grow toward +z"},
		Reading{Reversed, "a positive skew_angle_1 makes x grow toward -z"})
	SkewPlan = cuts.guess("skew-plan", note.CutMeaning, Fit,
		Reading{Standard, "skew_angle_2 is the skew in plan, with x growing toward +y"},
		Reading{Reversed, "skew_angle_2 is the skew in plan, with x growing toward -y"})
	CutDatum = cuts.guess("cut-datum", note.CutMeaning, Fit,
		Reading{Skew, "a cut that is not from the original face is measured from the skewed end"},
		Reading{Uncut, "a cut that is not from the original face is still measured from the uncut face"})
	ChamferLegs = cuts.guess("chamfer-legs", note.CutMeaning, Fit,
		Reading{Standard, "a chamfer has its depth along z, and its length along x or its width along y"},
		Reading{Swapped, "a chamfer has its length or its width along z, and its depth along x or y"})
	SlotOrigin = cuts.guess("slot-origin", note.CutMeaning, Fit,
		Reading{Centred, "a slot is centred on its point"},
		Reading{End, "a slot has the centre of one round end on its point, and runs the positive way"})
	SlotSize = cuts.established("slot-size", NoEvidence,
		Reading{Overall, "a slot_length is from end to end"},
		Reading{Centres, "a slot_length is between the centres of the round ends"})
	SlotBend = cuts.guess("slot-bend", note.CutMeaning, Fit,
		Reading{Standard, "a curved slot has its middle on its point, and bends toward -z (+y if it runs along z)"},
		Reading{Reversed, "a curved slot has its middle on its point, and bends the other way"})
	HoleDirection = cuts.guess("hole-direction", note.CutMeaning, NoEvidence,
		Reading{Material, "a hole is cut toward its part's material, whichever way its trace points"},
		Reading{Trace, "a hole is cut the way that its trace points"})
	HoleDepth = cuts.guess("hole-depth", note.CutMeaning, Fit,
		Reading{Stated, "a hole's penetration_depth counts, and not the length of its trace"},
		Reading{Trace, "the length of a hole's trace counts, and not its penetration_depth"})
	HoleWalls = cuts.guess("hole-walls", note.CutMeaning, NoEvidence,
		Reading{One, "a hole without a depth passes as many thicknesses as its limit says, or else one"},
		Reading{Every, "a hole without a depth passes as many thicknesses as its limit says, or else all"})
	HoleSkin = cuts.guess("hole-skin", note.CutMeaning, NoEvidence,
		Reading{Through, "a hole that would leave under 2 mm or 15% of a wall (more on a slope) goes through it"},
		Reading{Kept, "a hole ends at its depth, however thin a skin it leaves"})
	ClosedTrace = cuts.guess("closed-trace", note.CutMeaning, NoEvidence,
		Reading{Applied, "a closed trace with a depth or a limit cuts what it encloses, square to its plane"},
		Reading{Ignored, "a closed trace only marks its part, and cuts nothing"})
	AssemblyFeature = cuts.guess("assembly-feature", note.FromMember, NoEvidence,
		Reading{Applied, "a feature of a member or an assembly is cut from its only part"},
		Reading{Ignored, "a feature of a member or an assembly is not cut from its only part"})
)
