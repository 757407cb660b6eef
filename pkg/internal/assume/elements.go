package assume

import "github.com/cis2ifc/cis2ifc/pkg/internal/report/note"

var elements = &Subject{Title: "Elements and supports"}

// The conventions of analysis elements, supports and releases.
var (
	Eccentricity = elements.guess("eccentricity", note.AnalysisMeaning, Balance,
		Reading{Global, "an eccentricity is in the model's global axes, from the node to the element"},
		Reading{Local, "an eccentricity is in the element's axes, from the node to the element"})
	AngleSign = elements.guess("angle-sign", note.AnalysisMeaning, Balance,
		Reading{Standard, "an orientation angle is taken right-handed about its element"},
		Reading{Reversed, "an orientation angle is taken left-handed about its element"})
	AngleZero = elements.guess("angle-zero", note.AnalysisMeaning, Balance,
		Reading{AlongZ, "at an orientation angle of zero, or with none, an element's depth (z) is upright"},
		Reading{AlongY, "at an orientation angle of zero, or with none, an element's width (y) is upright"})
	VerticalZero = elements.guess("vertical-zero", note.AnalysisMeaning, Balance,
		Reading{AlongX, "on a vertical element, the model's X stands for upright"},
		Reading{AlongY, "on a vertical element, the model's Y stands for upright"})
	SupportTrue = elements.established("support-true", NoEvidence,
		Reading{Free, "true in a support means free"},
		Reading{Fixed, "true in a support means fixed, and false free"})
	ReleaseTrue = elements.established("release-true", NoEvidence,
		Reading{Free, "true in a release means released"},
		Reading{Fixed, "true in a release means held, and false released"})
	ReleaseAxes = elements.guessInContext("release-axes", note.AnalysisMeaning, NoEvidence,
		Reading{Standard, "a release is in its element's axes x, y and z"},
		Reading{SAP2000, "a release is in SAP2000's axes 1, 2 and 3, which lie along x, z and y"})
	SurfaceRelease = elements.guess("surface-release", note.AnalysisMeaning, NoEvidence,
		Reading{AlongZ, "a release of a surface element has x along the first edge, and z as the normal"},
		Reading{AlongX, "a release of a surface element has y along the first edge, and x as the normal"})
	ModelPlane = elements.guess("model-plane", note.AnalysisMeaning, NoEvidence,
		Reading{Auto, "a two-dimensional model whose nodes and loads do not tell its plane is in the likeliest"},
		Reading{XY, "a two-dimensional model is in its x-y plane, if its nodes and loads allow that"},
		Reading{XZ, "a two-dimensional model is in its x-z plane, if its nodes and loads allow that"},
		Reading{YZ, "a two-dimensional model is in its y-z plane, if its nodes and loads allow that"})
	SkewOrder = elements.guess("skew-order", note.AnalysisMeaning, NoEvidence,
		Reading{XYZ, "a skewed support is turned about global x, then y, then z, right-handed"},
		Reading{ZYX, "a skewed support is turned about global z, then y, then x, right-handed"})
	UnsetSpring = elements.guess("unset-spring", note.AnalysisMeaning, NoEvidence,
		Reading{Unknown, "a spring that gives no stiffness for a freedom leaves it unknown, neither free nor fixed"},
		Reading{Free, "a spring that gives no stiffness for a freedom leaves it free"},
		Reading{Fixed, "a spring that gives no stiffness for a freedom fixes it"})
	SpringUnits = elements.guess("spring-units", note.AnalysisMeaning, NoEvidence,
		Reading{Source, "a grounded spring's numbers, along and then about the axes, are in the source's units"},
		Reading{NewtonMetre, "a grounded spring's numbers are in newtons and metres"},
		Reading{KilonewtonMetre, "a grounded spring's numbers are in kilonewtons and metres"},
		Reading{KipInch, "a grounded spring's numbers are in kips and inches"})
	SpringAngle = elements.guess("spring-angle", note.AnalysisMeaning, NoEvidence,
		Reading{Radian, "a grounded spring's moments are per radian"},
		Reading{Degree, "a grounded spring's moments are per degree"})
	WarpingLength = elements.guess("warping-length", note.AnalysisMeaning, NoEvidence,
		Reading{Source, "a warping stiffness is its moment times one of the source's length units"},
		Reading{Millimetre, "a warping stiffness is its moment times a millimetre"},
		Reading{Metre, "a warping stiffness is its moment times a metre"},
		Reading{Inch, "a warping stiffness is its moment times an inch"},
		Reading{Foot, "a warping stiffness is its moment times a foot"})
	Dependencies = elements.guess("dependencies", note.AnalysisMeaning, NoEvidence,
		Reading{Fixed, "a node dependency is taken as rigid in all six freedoms, unless described as looser"},
		Reading{Unknown, "no node dependency is taken as rigid"})
)
