package physical

import (
	"github.com/cis2ifc/cis2ifc/pkg/internal/cis2"
	"github.com/cis2ifc/cis2ifc/pkg/internal/cis2/facts"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
	"github.com/cis2ifc/cis2ifc/pkg/internal/steel"
	"github.com/cis2ifc/cis2ifc/pkg/internal/store"
)

// members tells what design members are made of, and what they hand down to their parts.
type members struct {
	facts      *facts.Reader
	partCounts map[int32]int // the design parts of each
	hasMembers map[int32]bool
	flights    map[int32]store.Instance
}

func newMembers(instances *store.Store, facts *facts.Reader) *members {
	m := &members{
		facts:      facts,
		partCounts: map[int32]int{},
		hasMembers: map[int32]bool{},
		flights:    map[int32]store.Instance{},
	}
	for _, member := range instances.References("design_part", "parent_assemblies") {
		m.partCounts[member.Index]++
	}
	for in := range instances.All("assembly_design") {
		for _, whole := range cis2.WholesOf(in) {
			m.hasMembers[whole.Index] = true
		}
	}
	return m
}

// hasOnePart tells a member that is no more than its one design part.
func (m *members) hasOnePart(member store.Instance) bool {
	return m.partCounts[member.Index] == 1 && !m.hasMembers[member.Index]
}

// hasParts tells an assembly that has design parts or members.
func (m *members) hasParts(assembly store.Instance) bool {
	return m.partCounts[assembly.Index] > 0 || m.hasMembers[assembly.Index]
}

// flightOf returns the outermost stair or ramp that a member is or belongs to, or None.
func (m *members) flightOf(member store.Instance) store.Instance {
	return m.findFlight(member, 0)
}

func (m *members) findFlight(member store.Instance, depth int) store.Instance {
	if flight, known := m.flights[member.Index]; known {
		return flight
	}
	flight := member.Store.None()
	if class, _ := classOfMember(member); class.IsFlight() {
		flight = member
	}
	wholes := cis2.WholesOf(member)
	if len(wholes) == 0 || depth > cis2.MostNesting {
		return flight
	}
	m.flights[member.Index] = flight // An assembly that is its own ancestor finds this.
	for _, whole := range wholes {
		if outer := m.findFlight(whole, depth+1); outer.Exists() {
			flight = outer
			break
		}
	}
	m.flights[member.Index] = flight
	return flight
}

// wholeOf returns the stair or ramp that a member's parts make up, or None. A stair of one part is that part.
func (m *members) wholeOf(member store.Instance) store.Instance {
	flight := m.flightOf(member)
	if m.hasOnePart(flight) {
		return member.Store.None()
	}
	return flight
}

// withMaterial returns a stock that has a material: its own, or else that of the first of some assemblies, or of what
// they belong to, that has one.
func (m *members) withMaterial(st *stock, assemblies ...store.Instance) *stock {
	if st.material != nil {
		return st
	}
	for _, assembly := range assemblies {
		if material := m.materialOf(assembly); material != nil {
			assembly.Note(note.FromMember, "a part without a material takes that of its member or assembly")
			inherited := *st // Other members share the stock.
			inherited.material = material
			return &inherited
		}
	}
	return st
}

func (m *members) materialOf(assembly store.Instance) *steel.Material {
	for depth := 0; assembly.Is("structural_frame_product") && depth < cis2.MostNesting; depth++ {
		if material := m.facts.MaterialOf(assembly); material != nil {
			return material
		}
		if wholes := cis2.WholesOf(assembly); len(wholes) > 0 {
			assembly = wholes[0]
		} else {
			assembly = assembly.Peek("parent_assembly")
		}
	}
	return nil
}

// relationsOf returns the assemblies that an assembly_relationship ties to one, and the relationship of each.
func relationsOf(assembly store.Instance) (related, relationships []store.Instance) {
	ends := [...]string{"related_assembly", "relating_assembly"}
	for n, end := range ends {
		for _, relationship := range assembly.Referrers("assembly_relationship", end) {
			related = append(related, relationship.Peek(ends[1-n]))
			relationships = append(relationships, relationship)
		}
	}
	return related, relationships
}

// designOf returns the design member that an assembly is or, if there is just one, is made from. It may be None.
func designOf(assembly store.Instance) store.Instance {
	if assembly.Is("assembly_design") {
		return assembly
	}
	none := assembly.Store.None()
	member, tie := none, none
	related, relationships := relationsOf(assembly)
	for n, other := range related {
		if !other.Is("assembly_design_structural_member") || other.Index == member.Index {
			continue
		}
		if member.Exists() {
			return none
		}
		member, tie = other, relationships[n]
	}
	tie.Use()
	return member
}
