package assume

import (
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
)

var parts = &Subject{Title: "Parts"}

// The conventions of parts and their places.
var (
	SheetThickness = parts.established("sheet-thickness", Fit,
		Reading{Centred, "a plate's thickness is centred on its outline"},
		Reading{PlusX, "a plate fills x from 0 to its thickness"},
		Reading{MinusX, "a plate fills x from minus its thickness to 0"})
	RectangleOrigin = parts.guess("rectangle-origin", note.PartPlacement, Fit,
		Reading{Corner, "a rectangular sheet has a corner at its origin"},
		Reading{Centred, "a rectangular sheet has its middle at its origin"})
	CarriedFrame = parts.guess("carried-frame", note.PartPlacement, Fit,
		Reading{Local, "where an item and its carrier both have a position, the item's is within the other's"},
		Reading{Global, "where an item and its located assembly, structure or site have a position, both are global"})
	RepeatedCarrier = parts.guess("repeated-carrier", note.PartPlacement, NoEvidence,
		Reading{Every, "what belongs to something that is located more than once stands at each location"},
		Reading{One, "what belongs to something that is located more than once stands only at one location"})
	BothViews = parts.guess("both-views", note.SteelMerged, NoEvidence,
		Reading{Merged, "a part or fastener in both the design and the detailed view is drawn once, as detailed"},
		Reading{Separate, "a part or fastener in both the design and the detailed view is drawn twice"})
	DerivedFeatures = parts.guess("derived-features", note.PartShape, NoEvidence,
		Reading{Applied, "a derived part has its original's features too, in the same places"},
		Reading{Ignored, "a derived part has only its own features"})
	CurvedDepth = parts.guess("curved-depth", note.PartShape, NoEvidence,
		Reading{AlongZ, "a curved part's depth starts along its z, and does not twist along its axis"},
		Reading{AlongY, "a curved part's depth starts along its y, and does not twist along its axis"})
	CurvedLength = parts.guess("curved-length", note.PartShape, NoEvidence,
		Reading{Axis, "a curved part whose cut_length is not the length of its axis follows the whole axis"},
		Reading{Stated, "a curved part whose axis is longer than its cut_length ends at that length"})
	ConicSense = parts.guess("conic-sense", note.PartShape, NoEvidence,
		Reading{Standard, "a part on a whole circle or ellipse runs for its cut_length in the curve's sense, " +
			"from its origin if the curve passes through that, and otherwise from the curve's start"},
		Reading{Reversed, "a part on a whole circle or ellipse runs from the same point, against the curve's sense"})
	TwistSign = parts.guess("twist-sign", note.PartShape, NoEvidence,
		Reading{Standard, "a section's orientation angle is right-handed about its part, from upright"},
		Reading{Reversed, "a section's orientation angle is left-handed about its part, from upright"})
	CastellationSpacing = parts.guess("castellation-spacing", note.PartShape, NoEvidence,
		Reading{Centres, "a castellation_spacing is from centre to centre, unless the openings would meet"},
		Reading{Post, "a castellation_spacing is the web post between two openings"})
	CastellationSlope = parts.guess("castellation-slope", note.PartShape, NoEvidence,
		Reading{Slope60, "a castellation has sides at 60 degrees where its width allows"},
		Reading{Slope45, "a castellation has sides at 45 degrees where its width allows"})
	ConeAxis = parts.guess("cone-axis", note.PartShape, NoEvidence,
		Reading{Standard, "a cone has its narrow end at its position, and widens against its axis"},
		Reading{Reversed, "a cone has its narrow end at its position, and widens along its axis"})
)
