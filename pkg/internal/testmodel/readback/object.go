package readback

import "strings"

// related returns what the relations that list v have at another attribute.
func (v Value) related(relation, listedIn, other string) []Value {
	var found []Value
	for _, referrer := range v.Referrers(relation, listedIn) {
		found = append(found, referrer.List(other)...)
	}
	return found
}

// onlyOne returns the one value that IFC allows in a role, or an unset one.
func (v Value) onlyOne(role string, values []Value) Value {
	if len(values) > 1 {
		v.fail("it has more than one %s: %v", role, values)
	}
	if len(values) == 0 {
		return Value{file: v.file}
	}
	return values[0]
}

// Type returns an object's type.
func (v Value) Type() Value {
	return v.onlyOne("type", v.related("IfcRelDefinesByType", "RelatedObjects", "RelatingType"))
}

// Whole returns what an object is a part of, such as its assembly.
func (v Value) Whole() Value {
	return v.onlyOne("whole", v.related("IfcRelAggregates", "RelatedObjects", "RelatingObject"))
}

// Parts returns the objects that make up a whole.
func (v Value) Parts() []Value {
	return v.related("IfcRelAggregates", "RelatingObject", "RelatedObjects")
}

// Members returns the objects in a group.
func (v Value) Members() []Value {
	return v.related("IfcRelAssignsToGroup", "RelatingGroup", "RelatedObjects")
}

// Container returns the storey or building that holds an element, or that holds its assembly.
func (v Value) Container() Value {
	containers := v.related("IfcRelContainedInSpatialStructure", "RelatedElements", "RelatingStructure")
	if len(containers) == 0 && v.Whole().Exists() {
		return v.Whole().Container()
	}
	return v.onlyOne("container", containers)
}

// MaterialUse returns a material, or the usage or set that holds one.
func (v Value) MaterialUse() Value {
	return v.onlyOne("material", v.related("IfcRelAssociatesMaterial", "RelatedObjects", "RelatingMaterial"))
}

// Material returns an object's IfcMaterial, through the profile or layer that has it.
func (v Value) Material() Value {
	use := v.MaterialUse()
	switch {
	case use.Is("IfcMaterialProfileSetUsage"):
		return use.Get("ForProfileSet.MaterialProfiles.0.Material")
	case use.Is("IfcMaterialProfileSet"):
		return use.Get("MaterialProfiles.0.Material")
	case use.Is("IfcMaterialLayerSetUsage"):
		return use.Get("ForLayerSet.MaterialLayers.0.Material")
	}
	return use
}

// Profile returns the profile that a member has as data, at its start. Its body may have another.
func (v Value) Profile() Value {
	switch use := v.MaterialUse(); {
	case use.Is("IfcMaterialProfileSetUsage"):
		return use.Get("ForProfileSet.MaterialProfiles.0.Profile")
	case use.Is("IfcMaterialProfileSet"):
		return use.Get("MaterialProfiles.0.Profile")
	}
	if relations := v.Referrers("IfcRelAssociatesProfileProperties", "RelatedObjects"); len(relations) > 0 {
		return relations[0].Get("RelatingProfileProperties.ProfileDefinition")
	}
	return Value{file: v.file}
}

// PropertySets returns the sets of properties and of quantities of an object, a material or a profile.
func (v Value) PropertySets() []Value {
	switch {
	case v.Is("IfcMaterial"):
		return v.Referrers("IfcMaterialProperties", "Material")
	case v.Is("IfcProfileDef"):
		return v.Referrers("IfcProfileProperties", "ProfileDefinition")
	}
	return v.related("IfcRelDefinesByProperties", "RelatedObjects", "RelatingPropertyDefinition")
}

// Property returns the value of a property or a quantity in any set, or an unset value.
func (v Value) Property(name string) Value {
	for _, set := range v.PropertySets() {
		if value := set.Entry(name); value.Exists() {
			return value
		}
	}
	return Value{file: v.file}
}

// Entry returns the value of a property or a quantity of one set, or an unset value.
func (v Value) Entry(name string) Value {
	entries := v.Any("HasProperties", "Quantities", "Properties")
	if !entries.Exists() {
		return v.Any(name) // IFC2X3 has the properties of materials and profiles as attributes.
	}
	for _, entry := range entries.Items() {
		if entry.Name() == name {
			quantity := strings.TrimPrefix(entry.Entity(), "IfcQuantity") + "Value"
			return entry.Any("NominalValue", "ListValues", quantity)
		}
	}
	return Value{file: v.file}
}

// Openings returns those that void an element.
func (v Value) Openings() []Value {
	return v.related("IfcRelVoidsElement", "RelatingBuildingElement", "RelatedOpeningElement")
}

// Style returns the surface style of a solid, or an unset value.
func (v Value) Style() Value {
	style := v.onlyOne("style", v.related("IfcStyledItem", "Item", "Styles"))
	if style.Is("IfcPresentationStyleAssignment") {
		return style.Get("Styles.0")
	}
	return style
}

// Layer returns the layer that an element's body is on, or an unset value.
func (v Value) Layer() Value {
	return v.onlyOne("layer", v.Representation("Body").Referrers("IfcPresentationLayerAssignment", "AssignedItems"))
}
