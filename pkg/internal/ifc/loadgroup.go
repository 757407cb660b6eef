package ifc

import (
	"fmt"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/steel"
)

// AllowsEmptyGroups is false for IFC2X3.
func (b *Builder) AllowsEmptyGroups() bool { return b.modern }

func (b *Builder) group(group Object, members []ID) Object {
	if len(members) > 0 {
		b.relate(groups, group.GUID.Derive("members"), group.ID, members, attr{})
	}
	return group
}

// Case is a load case. Action and Source are values of IFC's enumerations.
type Case struct {
	steel.Identity
	Action, Source string
	Factor         *float64
}

// LoadCase writes a load case.
func (b *Builder) LoadCase(c Case, loads []ID) Object {
	var factor attr
	if c.Factor != nil {
		factor = number("Coefficient", *c.Factor)
	}
	return b.group(b.object(b.spelled("IfcStructuralLoadGroup", "IfcStructuralLoadCase"), c.Identity, label("PredefinedType", "LOAD_CASE"),
		label("ActionType", c.Action), label("ActionSource", c.Source), factor), loads)
}

// Term is a load case in a combination.
type Term struct {
	Case   Object
	Name   string
	Factor float64
}

// Combination writes a load combination. IFC2X3 has no place for factors, so there they are a property set: one
// property for each case, with the case's name as its name and the case's GlobalId as its description.
func (b *Builder) Combination(who steel.Identity, terms []Term) (Object, steel.Data) {
	combination := b.object("IfcStructuralLoadGroup", who, label("PredefinedType", "LOAD_COMBINATION"), label("ActionType", "NOTDEFINED"), label("ActionSource", "NOTDEFINED"))
	var data steel.Data
	var cases []ID
	factors := steel.Set{Name: "CIS2_LoadFactors"}
	for n, term := range terms {
		if b.modern {
			b.rooted("IfcRelAssignsToGroupByFactor", who.GUID.Derive("term", term.Case.GUID[:]...), refs("RelatedObjects", term.Case.ID),
				ref("RelatingGroup", combination.ID), number("Factor", term.Factor))
			continue
		}
		if term.Name == "" {
			term.Name = fmt.Sprint("Case ", n+1)
		}
		cases = append(cases, term.Case.ID)
		factors.Add(steel.Property{Name: term.Name, Description: term.Case.GUID.String(), Measure: steel.RatioMeasure, Number: term.Factor})
	}
	data.Add(factors)
	return b.group(combination, cases), data
}

// ResultGroup writes a set of results. theory is a value of IFC's enumeration, and loads may be 0.
func (b *Builder) ResultGroup(who steel.Identity, theory string, linear bool, loads ID, results []ID) Object {
	return b.group(b.object("IfcStructuralResultGroup", who, label("TheoryType", theory), ref("ResultForLoadGroup", loads), boolean("IsLinear", linear)), results)
}

// AnalysisModel is a model and all that it lists.
type AnalysisModel struct {
	steel.Identity
	Kind                  string      // a value of IFC's enumeration
	Plane                 *geom.Frame // of a two-dimensional one
	Items, Loads, Results []ID
	Children              []ID
}

// AnalysisModel writes a model, after its children.
func (b *Builder) AnalysisModel(m *AnalysisModel) Object {
	var plane, placement ID
	if m.Plane != nil {
		plane = b.axes(*m.Plane)
	}
	if b.modern {
		placement = b.itemPlacement()
	}
	model := b.object("IfcStructuralAnalysisModel", m.Identity, label("PredefinedType", m.Kind), ref("OrientationOf2DPlane", plane),
		refs("LoadedBy", m.Loads...), refs("HasResults", m.Results...), ref("SharedPlacement", placement))
	b.Aggregate(model, m.Children...)
	b.rooted("IfcRelServicesBuildings", m.GUID.Derive("building"), ref("RelatingSystem", model.ID), refs("RelatedBuildings", b.building))
	if len(m.Items) == 0 && !b.modern {
		return b.group(model, m.Children)
	}
	return b.group(model, m.Items)
}
