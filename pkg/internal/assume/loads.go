package assume

import (
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
)

var loads = &Subject{Title: "Loads and results"}

// The conventions of loads and results.
var (
	ResultAxes = loads.guess("result-axes", note.AnalysisMeaning, Balance,
		Reading{Auto, "forces at an element's ends are in SAP2000's axes if that program wrote the file"},
		Reading{Standard, "forces at an element's ends are in its own axes"},
		Reading{SAP2000, "forces at an element's ends are section forces in SAP2000's axes 1, 2 and 3"})
	ResultSigns = loads.guess("result-signs", note.AnalysisMeaning, NoEvidence,
		Reading{Standard, "results on an element are taken in its own axes, with their signs as they are; " +
			"they may be section forces, or forces on its ends"},
		Reading{Reversed, "forces on an element are those that it puts on its nodes, so their signs are reversed"})
	NodeResults = loads.guess("node-results", note.AnalysisMeaning, NoEvidence,
		Reading{Global, "results at a node are taken in its model's axes"},
		Reading{Local, "results at a node with a skewed support are in that support's axes"})
	LineLoadPer = loads.guessInContext("line-load-per", note.AnalysisMeaning, Balance,
		Reading{Source, "a line load, which CIS/2 gives as a force, is per one of the source's length units"},
		Reading{Millimetre, "a line load, which CIS/2 gives as a force, is per millimetre"},
		Reading{Metre, "a line load, which CIS/2 gives as a force, is per metre"},
		Reading{Inch, "a line load, which CIS/2 gives as a force, is per inch"},
		Reading{Foot, "a line load, which CIS/2 gives as a force, is per foot"})
	LoadPosition = loads.guess("load-position", note.AnalysisMeaning, Balance,
		Reading{Local, "a load's position is taken in its member's axes, with x along it from its start"},
		Reading{Global, "a load's position on a curve member is in the model's coordinates"})
	LoadAxes = loads.guessInContext("load-axes", note.AnalysisMeaning, Balance,
		Reading{Standard, "a local load is in its member's axes x, y and z"},
		Reading{SAP2000, "a local load on a curve member is in SAP2000's axes 1, 2 and 3, which are x, z and -y"})
	MemberDirection = loads.guess("member-direction", note.AnalysisMeaning, Balance,
		Reading{Standard, "a design member with no part along its elements runs as most of their length does"},
		Reading{Reversed, "a design member with no part along its elements runs against most of their length"})
	SurfacePlace = loads.guess("surface-place", note.AnalysisMeaning, NoEvidence,
		Reading{Global, "a place on a surface element is taken in the model's coordinates, if it then lies on that"},
		Reading{Local, "a place on a surface element is in that element's own axes"})
	SurfaceLoadX = loads.guess("surface-load-x", note.AnalysisMeaning, NoEvidence,
		Reading{Normal, "a local load on a surface that has only x is taken along the normal"},
		Reading{InPlane, "a local load on a surface that has only x is along the first edge"})
	SurfaceNormal = loads.guess("surface-normal", note.AnalysisMeaning, NoEvidence,
		Reading{Standard, "a local load on a surface has x along the first edge, and z right-handed about the nodes"},
		Reading{Reversed, "a local load on a surface has x along the first edge, and z left-handed about the nodes"})
	PressureCorners = loads.guess("pressure-corners", note.AnalysisMeaning, NoEvidence,
		Reading{Standard, "a varying pressure's values belong to its surface's corners in order"},
		Reading{Reversed, "a varying pressure's values run the other way round from its surface's first corner"})
	ThermalOrder = loads.guess("thermal-order", note.AnalysisMeaning, NoEvidence,
		Reading{YZ, "a thermal load's values are the uniform change, then the differences across y and across z"},
		Reading{ZY, "a thermal load's values are the uniform change, then the differences across z and across y"})
	SelfWeight = loads.guessInContext("self-weight", note.AnalysisMeaning, NoEvidence,
		Reading{Auto, "a self-weight case has the weight of the members only if it has no loads"},
		Reading{Added, "a self-weight case has the weight of the members, beside any loads"},
		Reading{Ignored, "a self-weight case has only its loads"})
	UnsetFactor = loads.guess("unset-factor", note.AnalysisMeaning, NoEvidence,
		Reading{One, "a case that a combination gives no factor is taken once"},
		Reading{Ignored, "a case that a combination gives no factor has the factor 0"})
)
