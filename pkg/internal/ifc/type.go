package ifc

import (
	"slices"
	"strings"

	"github.com/cis2ifc/cis2ifc/pkg/internal/digest"
	"github.com/cis2ifc/cis2ifc/pkg/internal/steel"
)

// WrittenType is a type that elements can be given.
type WrittenType struct {
	class            steel.Class
	name             string
	diameter, length float64 // of a mechanical fastener

	relations []relation  // that each element joins
	setNames  []string    // of the property sets among them
	links     *steel.Data // the documents and groups that each element gets, if there are any

	isAlongZ bool // see ownAxes
	layer    *layer
	openings []writtenOpening
	bodyItem ID
	axisItem ID
	axisKind string // the type of the axis's representation
	shape    ID     // of the latest element
}

// Type writes a type. With outlines, no profile of its body is parametric.
func (b *Builder) Type(t *steel.Type, outlines bool) *WrittenType {
	data := b.inView(t.Data)
	w := &WrittenType{
		class:    t.Class,
		name:     t.Name,
		isAlongZ: b.has.materialUsages && b.isStraightMember(t),
		diameter: t.Diameter,
		length:   t.Length,
	}
	if len(data.Documents)+len(data.Groups) > 0 {
		w.links = &steel.Data{Documents: data.Documents, Groups: data.Groups}
	}
	bodyMap := b.typeShape(t, w, outlines)
	b.typeSets(w, append(b.standardSets(t), data.Sets...))
	associations, material := b.typeMakeup(t)
	w.relations = append(w.relations, associations...)
	if t.Quantities.GrossVolume > 0 {
		w.relations = b.appendQuantities(w.relations, t.Class, t.Quantities)
	}
	if t.FastenerWeight > 0 {
		weight := steel.Measured("FastenerWeight", weightQuantity, t.FastenerWeight)
		w.relations = append(w.relations, b.measures(otherQuantities, weight))
	}
	if b.hasTypeObject(t.Class) {
		w.relations = append(w.relations, b.typeObject(t, bodyMap, material))
	}
	return w
}

// typeSets writes a type's property sets, each under a name of its own.
func (b *Builder) typeSets(w *WrittenType, sets []steel.Set) {
	const otherRelations = 4 // to a material, two sets of quantities and the type itself
	w.relations = make([]relation, len(sets), len(sets)+otherRelations)
	w.setNames = make([]string, len(sets))
	var free uniqueNames
	for n, set := range sets {
		set.Name = free.take(set.Name)
		w.setNames[n] = set.Name
		w.relations[n] = b.properties(set)
	}
	// Thousands of types have the same few lists, so each is kept once.
	kept := b.written.setNames.At(digest.Of([]byte(strings.Join(w.setNames, "\n"))))
	if !slices.Equal(*kept, w.setNames) {
		*kept = w.setNames
	}
	w.setNames = *kept
}

// typeShape writes a type's body, axis and openings, and returns the map of its body, or 0.
func (b *Builder) typeShape(t *steel.Type, w *WrittenType, outlines bool) (bodyMap ID) {
	if t.Body != nil {
		w.layer = b.layerOf(t.Class)
		bodyMap = b.bodyMap(bodyWithin(w.ownAxes(), t.Body), outlines, w.layer)
		w.bodyItem = b.mappedItem(bodyMap)
	}
	if len(t.Axis) > 1 {
		w.axisItem, w.axisKind = b.axisCurve(pointsWithin(w.ownAxes(), t.Axis))
	}
	if t.Machining != nil {
		w.openings = b.openings(t.Machining, w.ownAxes(), outlines)
	}
	return bodyMap
}

func (b *Builder) hasTypeObject(class steel.Class) bool {
	return b.has.stairTypes || class != steel.Stair && class != steel.Ramp
}

// typeObject writes the type itself, and returns the relation to its elements.
func (b *Builder) typeObject(t *steel.Type, bodyMap, material ID) relation {
	family := t.Class.Family
	isMechanical := family == steel.Bolt.Family
	isFastener := isMechanical || family == steel.Weld.Family
	role := label("PredefinedType", t.Class.Role)
	if isFastener && !b.has.fastenerKinds {
		role = label("ElementType", t.Class.Role)
	}
	hasSizes := isMechanical && b.has.fastenerKinds
	object := b.object("Ifc"+family+"Type", steel.Identity{GUID: t.GUID, Name: b.typeName(t)},
		refs("RepresentationMaps", bodyMap).when(bodyMap != 0),
		role,
		positiveLength("NominalDiameter", t.Diameter).when(hasSizes),
		positiveLength("NominalLength", t.Length).when(hasSizes))
	if material != 0 {
		b.relation(hasMaterial, material).add(b, object)
	}
	return b.gather(relationKey{kind: definesType, relating: object.ID}, t.GUID.Derive("occurrences"))
}

// standardSets returns the property sets that follow from a type's own values.
func (b *Builder) standardSets(t *steel.Type) []steel.Set {
	var data steel.Data
	data.Add(b.commonSet(t.Class, t.Name))
	if b.lacksUsage(t) {
		data.Add(usageSet(t.Makeup.Sections))
	}
	switch {
	case b.has.noProfileData && len(t.Makeup.Sections) > 0:
		data.Add(wholeSectionSet(t.Makeup.Sections[0]))
	case !b.has.resourceSets && len(t.Makeup.Sections) > 0: // The profile has no place for these.
		data.Add(otherSectionSet(t.Makeup.Sections[0]))
	case b.has.fastenerSets && t.Class == steel.Bolt:
		data.Add(boltSet(t))
	case b.has.fastenerSets && t.Weld != nil:
		data.Add(weldSet(t.Weld, b.names.weld))
	}
	return data.Sets
}

func boltSet(t *steel.Type) steel.Set {
	set := steel.Set{Name: "Pset_MechanicalFastenerBolt"}
	set.Add(known(steel.Measured("ThreadDiameter", steel.PositiveLengthMeasure, t.Diameter))...)
	set.Add(steel.Measured("NutsCount", steel.CountMeasure, float64(t.Nuts)))
	set.Add(steel.Measured("WashersCount", steel.CountMeasure, float64(t.Washers)))
	return set
}

func weldSet(weld *steel.WeldSizes, names weldSpellings) steel.Set {
	set := steel.Set{Name: "Pset_FastenerWeld"}
	set.Add(steel.Words("Type1", weld.Kind))
	set.Add(known(
		steel.Measured(names.leg, steel.PositiveLengthMeasure, weld.Leg),
		steel.Measured(names.throat, steel.PositiveLengthMeasure, weld.Throat),
		steel.Measured(names.length, steel.PositiveLengthMeasure, weld.Length),
		steel.Measured(names.spacing, steel.PositiveLengthMeasure, weld.Spacing),
	)...)
	if weld.Spacing > 0 {
		set.Add(steel.Flag("Intermittent", true), steel.Flag("Staggered", weld.Staggered))
	}
	return set
}
