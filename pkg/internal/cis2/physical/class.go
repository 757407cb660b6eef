package physical

import (
	"math"
	"regexp"
	"strings"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/section"
	"github.com/cis2ifc/cis2ifc/pkg/internal/steel"
	"github.com/cis2ifc/cis2ifc/pkg/internal/store"
)

var memberTypes = map[string]steel.Class{
	"beam": steel.Beam, "column": steel.Column, "beam_column": steel.Column, "brace": steel.Brace, "truss_element": steel.Member, "spring_element": steel.Member,
	"cable": steel.Member, "pipe": steel.Member, "wire": steel.Member, "tie": steel.Member, "arch": steel.Member,
	"wall": steel.Wall, "structural_core": steel.Wall, "slab": steel.Slab, "floor": steel.Slab, "plate": steel.Plate,
	"stair": steel.Stair, "stair_element": steel.Stair, "ramp": steel.Ramp, "ramp_element": steel.Ramp,
}

// CIS/2 has no type for a railing, so only words can say so.
var railingWords = regexp.MustCompile(`(?i)railing|(hand|guard)[ _-]?rail|balustrade`)

// classOfMember returns what a design member says it is, if it says.
func classOfMember(member store.Instance) (steel.Class, bool) {
	if !member.Is("assembly_design") {
		return steel.Class{}, false
	}
	words := member.Text("item_name") + " " + member.Text("item_description")
	for role := range member.Get("roles").Each() {
		words += " " + role.Peek().Text("functional_role_name")
	}
	if mentions(words, "rail", "balustrade") && railingWords.MatchString(words) {
		return steel.Railing, true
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
	return steel.Class{}, false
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

func isLinear(class steel.Class) bool {
	return class == steel.Beam || class == steel.Column || class.Family == steel.Member.Family
}

// classByDirection counts five degrees off plumb as a column, and fifteen off level as a beam.
func classByDirection(x geom.Vec) steel.Class {
	switch rise := math.Abs(x.Z); {
	case rise > 0.996:
		return steel.Column
	case rise < 0.26:
		return steel.Beam
	}
	return steel.Member
}

// classOfPiece is for a part that is not its assembly's main piece. Only a slender I can be a beam or a column.
func classOfPiece(st *stock, frame geom.Frame, description string) steel.Class {
	switch {
	case st.isPlate:
		return steel.Plate
	case st.slender() && st.kind() == section.I && !mentions(description, "connection", "stiffener", "clip"):
		return classByDirection(frame.X)
	}
	return steel.Member
}

func classOfMainPiece(in locatedPart, assembly store.Instance) steel.Class {
	described := assembly.Peek("descriptive_assembly")
	if _, said := classOfMember(described); said {
		return classOfDesignPart(in.stock, in.frame, described, true)
	}
	words := assembly.Text("item_description") + " " + described.Text("item_description") + " " + described.Text("assembly_use")
	switch marked := in.Get("main_piece").IsBool(); {
	case railingWords.MatchString(words):
		return steel.Railing
	case in.stock.isPlate:
		return steel.Plate
	case len(in.stock.sections) == 0, mentions(in.Text("item_description"), "clip"), !marked && !in.stock.slender():
		return steel.Member
	case mentions(words, "brac"):
		return steel.Brace
	case mentions(words, "column"):
		return steel.Column
	case mentions(words, "beam", "girder", "joist", "purlin", "girt"):
		return steel.Beam
	case in.stock.kind() == section.Angle || in.stock.kind() == section.Round:
		return steel.Member
	}
	return classByDirection(in.frame.X)
}

// classOfDesignPart follows the member, except for the plates and cleats that a beam, column or brace carries.
func classOfDesignPart(st *stock, frame geom.Frame, member store.Instance, alone bool) steel.Class {
	class, said := classOfMember(member)
	switch {
	case said && !isLinear(class):
		return class
	case st.isSheet || st.isPlate && (!said || !alone):
		return steel.Plate
	case member.Is("assembly_design_structural_connection") || !alone && !st.slender():
		return steel.Member
	case said:
		return class
	}
	return classByDirection(frame.X)
}
