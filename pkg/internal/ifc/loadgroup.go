package ifc

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/cis2ifc/cis2ifc/pkg/internal/bulk"
	"github.com/cis2ifc/cis2ifc/pkg/internal/steel"
	"github.com/cis2ifc/cis2ifc/pkg/internal/units"
)

// AllowsEmptyGroups tells whether a case, a combination or a model may hold nothing.
func (b *Builder) AllowsEmptyGroups() bool { return b.has.emptyGroups }

func (b *Builder) fillGroup(group Object, members []ID) {
	if len(members) > 0 {
		b.relate(groups, group.GUID.Derive("members"), group.ID, members, attr{})
	}
}

// asSet sorts numbers, and drops those that repeat.
func asSet(ids []ID) []ID {
	slices.Sort(ids)
	return slices.Compact(ids)
}

var actionTypes = map[steel.Duration]string{
	steel.UnknownDuration: "NOTDEFINED",
	steel.Permanent:       "PERMANENT_G",
	steel.Variable:        "VARIABLE_Q",
	steel.Extraordinary:   "EXTRAORDINARY_A",
}

// actionSources holds the causes that IFC spells otherwise. The rest are the same in upper case.
var actionSources = map[string]string{
	"":                   "NOTDEFINED",
	"dead":               "DEAD_LOAD_G",
	"self_weight":        "DEAD_LOAD_G",
	"prestress":          "PRESTRESSING_P",
	"live":               "LIVE_LOAD_Q",
	"settlement":         "SETTLEMENT_U",
	"temperature_effect": "TEMPERATURE_T",
	"wind":               "WIND_W",
	"snow":               "SNOW_S",
	"earthquake":         "EARTHQUAKE_E",
}

// HasSelfWeight tells whether a case can stand for the weight of the members.
func (b *Builder) HasSelfWeight() bool { return b.has.selfWeight }

// LoadCase writes a load case, after its loads.
func (b *Builder) LoadCase(c *steel.LoadCase, loads []ID) ID {
	// IFC does not apply a case's coefficient to its self weight.
	weight := rawList("SelfWeightCoefficients", []float64{0, 0, -c.Factor}, bulk.AppendFloat)
	group := b.object(b.names.loadCase, c.Identity,
		label("PredefinedType", "LOAD_CASE"),
		label("ActionType", actionTypes[c.Duration]),
		label("ActionSource", cmp.Or(actionSources[c.Cause], strings.ToUpper(c.Cause))),
		number("Coefficient", c.Factor),
		weight.when(c.SelfWeight && b.has.selfWeight))
	b.fillGroup(group, loads)
	b.Describe(group, c.Data)
	return group.ID
}

// Combination writes a load combination, given the written case of each term.
func (b *Builder) Combination(c *steel.Combination, cases []ID) ID {
	group := b.loadGroup(c.Identity, "LOAD_COMBINATION", 1)
	var data steel.Data
	if b.has.groupFactors {
		for n, term := range c.Terms {
			b.rooted("IfcRelAssignsToGroupByFactor", c.GUID.Derive("term", term.Case.GUID[:]...),
				refs("RelatedObjects", cases[n]),
				ref("RelatingGroup", group.ID),
				number("Factor", term.Factor))
		}
	} else {
		b.fillGroup(group, b.factorGroups(c, cases))
		data.Add(factorSet(c.Terms))
	}
	data.Merge(c.Data)
	b.Describe(group, data)
	return group.ID
}

func (b *Builder) loadGroup(who steel.Identity, kind string, coefficient float64) Object {
	return b.object("IfcStructuralLoadGroup", who,
		label("PredefinedType", kind),
		label("ActionType", "NOTDEFINED"),
		label("ActionSource", "NOTDEFINED"),
		number("Coefficient", coefficient))
}

// factorGroups writes a group for each term of a combination, with the term's factor as its coefficient.
func (b *Builder) factorGroups(c *steel.Combination, cases []ID) []ID {
	written := make([]ID, len(c.Terms))
	for n, term := range c.Terms {
		who := steel.Identity{
			GUID: c.GUID.Derive("factor", term.Case.GUID[:]...),
			Name: fmt.Sprintf("%v x %s", units.Tidy(term.Factor), term.Case.Name),
		}
		group := b.loadGroup(who, "LOAD_COMBINATION_GROUP", term.Factor)
		b.fillGroup(group, cases[n:n+1])
		written[n] = group.ID
	}
	return written
}

// factorSet has a property for each case, with the case's name as its name and its GlobalId as its description.
func factorSet(terms []steel.Term) steel.Set {
	set := steel.Set{Name: "CIS2_LoadFactors"}
	for n, term := range terms {
		factor := steel.Measured(cmp.Or(term.Case.Name, fmt.Sprint("Case ", n+1)), steel.RatioMeasure, term.Factor)
		factor.Description = term.Case.GUID.String()
		set.Add(factor)
	}
	return set
}

var theories = map[steel.Theory]string{
	steel.UnknownTheory: "NOTDEFINED",
	steel.FirstOrder:    "FIRST_ORDER_THEORY",
	steel.SecondOrder:   "SECOND_ORDER_THEORY",
	steel.Plastic:       "FULL_NONLINEAR_THEORY",
}

// ResultSet writes a set, after its results. loads is the case or the combination that was analysed, or 0.
func (b *Builder) ResultSet(set *steel.ResultSet, loads ID, results []ID) ID {
	group := b.object("IfcStructuralResultGroup", set.Identity,
		label("TheoryType", theories[set.Theory]),
		ref("ResultForLoadGroup", loads),
		boolean("IsLinear", set.Linear))
	b.fillGroup(group, asSet(results))
	b.Describe(group, set.Data)
	return group.ID
}

// ModelLists is all that an analysis model lists.
type ModelLists struct {
	Items    []ID // nodes, members and seams
	Loads    []ID // cases and combinations
	Results  []ID // sets
	Children []ID
}

var modelTypes = map[steel.Dimensions]string{
	steel.Spatial:     "LOADING_3D",
	steel.InPlane:     "IN_PLANE_LOADING_2D",
	steel.AcrossPlane: "OUT_PLANE_LOADING_2D",
}

// AnalysisModel writes a model, after all that it lists.
func (b *Builder) AnalysisModel(m *steel.AnalysisModel, lists ModelLists) ID {
	var plane, placement ID
	if m.Plane != nil {
		plane = b.axes(*m.Plane)
	}
	if b.has.modelPlacement {
		placement = b.itemPlacement()
	}
	model := b.object("IfcStructuralAnalysisModel", m.Identity,
		label("PredefinedType", modelTypes[m.Dimensions]),
		ref("OrientationOf2DPlane", plane),
		refs("LoadedBy", asSet(lists.Loads)...),
		refs("HasResults", lists.Results...),
		ref("SharedPlacement", placement))
	b.Aggregate(model, lists.Children...)
	b.tieToBuilding(model)
	if len(lists.Items) == 0 && !b.has.emptyGroups {
		lists.Items = lists.Children
	}
	b.fillGroup(model, lists.Items)
	b.Describe(model, m.Data)
	return model.ID
}

func (b *Builder) tieToBuilding(model Object) {
	g := model.GUID.Derive("building")
	if b.has.referredSystems {
		b.relate(refersTo, g, b.building, []ID{model.ID}, attr{})
		return
	}
	b.rooted("IfcRelServicesBuildings", g, ref("RelatingSystem", model.ID), refs("RelatedBuildings", b.building))
}
