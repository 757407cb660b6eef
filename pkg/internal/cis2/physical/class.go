package physical

import (
	"math"
	"regexp"
	"strings"

	"github.com/cis2ifc/cis2ifc/pkg/internal/cis2"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/ifc"
	"github.com/cis2ifc/cis2ifc/pkg/internal/section"
)

var memberTypes = map[string]ifc.Class{
	"beam": ifc.Beam, "column": ifc.Column, "beam_column": ifc.Column, "brace": ifc.Brace, "truss_element": ifc.Member, "spring_element": ifc.Member,
	"cable": ifc.Member, "pipe": ifc.Member, "wire": ifc.Member, "tie": ifc.Member, "arch": ifc.Member,
	"wall": ifc.Wall, "structural_core": ifc.Wall, "slab": ifc.Slab, "floor": ifc.Slab, "plate": ifc.Plate,
	"stair": ifc.Stair, "stair_element": ifc.Stair, "ramp": ifc.Ramp, "ramp_element": ifc.Ramp,
}

// CIS/2 has no type for a railing, so only words can say so.
var railingWords = regexp.MustCompile(`(?i)railing|(hand|guard)[ _-]?rail|balustrade`)

// classOfMember returns what a design member says it is, if it says.
func classOfMember(member cis2.Instance) (ifc.Class, bool) {
	if !member.Is("assembly_design") {
		return ifc.Class{}, false
	}
	words := member.Text("item_name") + " " + member.Text("item_description")
	for role := range member.Get("roles").Each() {
		words += " " + role.Peek().Text("functional_role_name")
	}
	if mentions(words, "rail", "balustrade") && railingWords.MatchString(words) {
		return ifc.Railing, true
	}
	for _, attribute := range []string{"linear_member_type", "planar_member_type", "cubic_member_type"} {
		if class, said := memberTypes[member.Text(attribute)]; said {
			return class, true
		}
	}
	for _, kind := range []string{"linear_beam", "linear_column", "linear_brace", "linear_cable", "planar_slab", "planar_wall", "planar_plate"} {
		if member.Is("assembly_design_structural_member_" + kind) {
			return memberTypes[kind[len("linear_"):]], true
		}
	}
	return ifc.Class{}, false
}

func mentions(text string, words ...string) bool {
	text = strings.ToLower(text)
	for _, word := range words {
		if strings.Contains(text, word) {
			return true
		}
	}
	return false
}

func isLinear(class ifc.Class) bool {
	return class == ifc.Beam || class == ifc.Column || class.Entity == ifc.Member.Entity
}

// classByDirection counts five degrees off plumb as a column, and fifteen off level as a beam.
func classByDirection(x geom.Vec) ifc.Class {
	switch rise := math.Abs(x.Z); {
	case rise > 0.996:
		return ifc.Column
	case rise < 0.26:
		return ifc.Beam
	}
	return ifc.Member
}

// classOfPiece is for a part that is not its assembly's main piece. Only a slender I can be a beam or a column.
func classOfPiece(st *stock, frame geom.Frame, description string) ifc.Class {
	switch {
	case st.isPlate:
		return ifc.Plate
	case st.slender() && st.kind() == section.I && !mentions(description, "connection", "stiffener", "clip"):
		return classByDirection(frame.X)
	}
	return ifc.Member
}

func classOfMainPiece(in locatedPart, assembly cis2.Instance) ifc.Class {
	described := assembly.Get("descriptive_assembly").Peek()
	if _, said := classOfMember(described); said {
		return classOfDesignPart(in.stock, in.frame, described, true)
	}
	words := assembly.Text("item_description") + " " + described.Text("item_description") + " " + described.Text("assembly_use")
	switch marked := in.Get("main_piece").IsBool(); {
	case railingWords.MatchString(words):
		return ifc.Railing
	case in.stock.isPlate:
		return ifc.Plate
	case len(in.stock.sections) == 0, mentions(in.Text("item_description"), "clip"), !marked && !in.stock.slender():
		return ifc.Member
	case mentions(words, "brac"):
		return ifc.Brace
	case mentions(words, "column"):
		return ifc.Column
	case mentions(words, "beam", "girder", "joist", "purlin", "girt"):
		return ifc.Beam
	case in.stock.kind() == section.Angle || in.stock.kind() == section.Round:
		return ifc.Member
	}
	return classByDirection(in.frame.X)
}

// classOfDesignPart follows the member, except for the plates and cleats that a beam, column or brace carries.
func classOfDesignPart(st *stock, frame geom.Frame, member cis2.Instance, alone bool) ifc.Class {
	class, said := classOfMember(member)
	switch {
	case said && !isLinear(class):
		return class
	case st.isSheet || st.isPlate && (!said || !alone):
		return ifc.Plate
	case member.Is("assembly_design_structural_connection") || !alone && !st.slender():
		return ifc.Member
	case said:
		return class
	}
	return classByDirection(frame.X)
}
