package physical

import (
	"math"
	"slices"
	"strings"

	"github.com/cis2ifc/cis2ifc/pkg/internal/cis2"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/section"
	"github.com/cis2ifc/cis2ifc/pkg/internal/steel"
	"github.com/cis2ifc/cis2ifc/pkg/internal/store"
)

// memberTypes holds the class of each type that a linear, planar or cubic member can state.
var memberTypes = map[string]steel.Class{
	"beam":            steel.Beam,
	"column":          steel.Column,
	"beam_column":     steel.Column,
	"brace":           steel.Brace,
	"truss_element":   steel.Member,
	"spring_element":  steel.Member,
	"cable":           steel.Member,
	"pipe":            steel.Member,
	"wire":            steel.Member,
	"tie":             steel.Member,
	"arch":            steel.Member,
	"wall":            steel.Wall,
	"structural_core": steel.Wall,
	"slab":            steel.Slab,
	"floor":           steel.Slab,
	"plate":           steel.Plate,
	"stair":           steel.Stair,
	"stair_element":   steel.Stair,
	"ramp":            steel.Ramp,
	"ramp_element":    steel.Ramp,
}

// entityClass is an entity that gives a class.
type entityClass struct {
	entity string
	class  steel.Class
}

var memberEntities = []entityClass{
	{"assembly_design_structural_member_linear_beam", steel.Beam},
	{"assembly_design_structural_member_linear_column", steel.Column},
	{"assembly_design_structural_member_linear_brace", steel.Brace},
	{"assembly_design_structural_member_linear_cable", steel.Member},
	{"assembly_design_structural_member_planar_slab", steel.Slab},
	{"assembly_design_structural_member_planar_wall", steel.Wall},
	{"assembly_design_structural_member_planar_plate", steel.Plate},
}

// classByEntity returns the class of the first entity that an instance is of.
func classByEntity(in store.Instance, table []entityClass) (class steel.Class, found bool) {
	for _, row := range table {
		if in.Is(row.entity) {
			return row.class, true
		}
	}
	return steel.Class{}, false
}

// classOfMember returns what a design assembly says it is, if it says: by its type, or else by its words.
func classOfMember(member store.Instance) (class steel.Class, said bool) {
	if !member.Is("assembly_design") {
		return steel.Class{}, false
	}
	stated := member.GetAny("linear_member_type", "planar_member_type", "cubic_member_type").Text()
	class, said = memberTypes[stated]
	if !said {
		class, said = classByEntity(member, memberEntities)
	}
	isGrouping := member.Is("assembly_design_structural_frame") || member.Is("assembly_design_structural_connection")
	if said && !slices.Contains(typesOfRailings, stated) || isGrouping {
		return class, said
	}
	texts := []string{member.Text("item_description")}
	for _, role := range cis2.PeekAll(member, "roles") {
		texts = append(texts, role.Text("functional_role_name"))
	}
	if byWords, found := classByWords(append(texts, member.Text("item_name"))...); found {
		if !said || byWords == steel.Railing {
			return byWords, true
		}
	}
	return class, said
}

// typesOfRailings are the types that say only what a member is made of. CIS/2 has no type for a railing, so words may
// still make one of these a railing.
var typesOfRailings = []string{"pipe", "cable", "wire"}

// mentions tells whether a text holds any of some lower-case strings, in either case.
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

// The rise of a member's axis, for each unit of its length.
const (
	leastColumnRise = 0.996 // five degrees off plumb
	mostBeamRise    = 0.26  // fifteen degrees off level
)

func classByDirection(x geom.Vec) steel.Class {
	switch rise := math.Abs(x.Z); {
	case rise > leastColumnRise:
		return steel.Column
	case rise < mostBeamRise:
		return steel.Beam
	}
	return steel.Member
}

// classOfPiece is for a part that is not its assembly's main piece. Only a slender I can be a beam or a column.
func classOfPiece(st *stock, frame geom.Frame, description string) steel.Class {
	switch {
	case st.isPlate:
		return steel.Plate
	case st.slender() && st.kind() == section.I && !hasWord(description, "connection", "stiffener", "clip"):
		return classByDirection(frame.X)
	}
	return steel.Member
}

// classOfMainPiece goes by the words of its assembly, or else by its shape.
func classOfMainPiece(part locatedPart, words []string) steel.Class {
	st := part.stock
	class, said := classByWords(words...)
	isCleat := hasWord(part.source.Text("item_description"), "clip") || !part.isMarked && !st.slender()
	switch {
	case class == steel.Railing:
		return class
	case st.isPlate:
		return steel.Plate
	case len(st.sections) == 0 || isCleat:
		return steel.Member
	case said && isLinear(class):
		return class
	case st.kind() == section.Angle || st.kind() == section.Round:
		return steel.Member
	}
	return classByDirection(part.frame.X)
}

// classInFlight is for one of the parts of a stair or a ramp.
func classInFlight(st *stock) steel.Class {
	if st.isPlate {
		return steel.Plate
	}
	return steel.Member
}

// classOfDesignPart follows the member, except for the plates and cleats that a beam, column or brace carries. alone
// says that the member has no other part.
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
