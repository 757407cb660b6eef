package ifc

// dialect is what the versions of IFC differ in. No other code asks which version it writes. The few names that only
// a file's header needs are in package ifcfile.
type dialect struct {
	has   capabilities
	names spellings
}

// capabilities are what one version has or demands, and another does not.
type capabilities struct {
	// Objects and relations.
	optionalHistory  bool // a relation or a property set needs no owner history
	sharedShapes     bool // products may share a placement or a shape
	emptyGroups      bool // a group may have no members
	descriptions     bool // of materials and documents
	stairTypes       bool // stairs and ramps have type objects
	fastenerKinds    bool // a fastener's type has a predefined type and sizes
	fastenerSets     bool // bolts and welds have standard property sets
	quantitySetNames bool // each class has a quantity set of its own name
	severalSites     bool // a project may have more than one site
	gridKinds        bool // a grid has a predefined type
	assemblySet      bool // an assembly has a common property set
	mapConversions   bool // the model can be put on a map
	referredSystems  bool // a building refers to its analysis model, which does not serve it
	storeyElevation  bool // a storey repeats the height of its placement

	// Shapes.
	indexedCurves bool // lines and arcs through a list of points
	sweptDisks    bool // a disk may follow a whole curve, with no parameters that readers would differ on
	faceSets      bool // faces through a list of points
	directStyles  bool // a solid has its style without an assignment between
	spatialAxes   bool // an element's axis may be a curve in space

	// Profiles and materials.
	taperedI         bool // an I profile has a flange slope and an edge radius
	asymmetricI      bool // an I profile with unequal flanges is centred on its box, as ours are
	bareProfiles     bool // a profile may have a name and no shape
	mirroredProfiles bool // an entity mirrors a profile with no operator
	materialUsages   bool // profiles, cardinal points and layers are given with the material
	resourceSets     bool // materials and profiles have property sets, and not entities with fixed attributes

	// What the Reference View takes away.
	onlyIndexedCurves bool // no polyline
	onlyOutlines      bool // no parametric, mirrored or composite profile
	noProfileData     bool // no properties of profiles, and no usages
	noDocuments       bool // none that is tied to an element
	noConnections     bool

	// Analysis models.
	booleanStiffness      bool // fixed and free are true and false, and not -1 and 0
	skewedSupports        bool // a support has axes of its own
	memberAxis            bool // a curve member holds its own orientation
	edgeConnections       bool // surfaces are joined along their edges
	modelPlacement        bool // a model names the placement that its items share
	loadConfigurations    bool // a load is placed, and varies, by coordinates on its member
	optionalDestabilizing bool // a load need not say whether it destabilizes
	groupFactors          bool // a combination holds a factor for each case
	selfWeight            bool // a case can stand for the weight of the members
	productAssignment     bool // members are assigned to the element that they stand for
}

// spellings are the names that one thing has in a version.
type spellings struct {
	actorID       string // attribute of a person or an organization
	documentID    string // attribute of a document reference
	propertyAbout string // attribute that explains a property
	facetedBody   string // representation type
	weld          weldSpellings

	loadCase               string    // entity
	translationalStiffness string    // attribute, before its axis
	temperatures           [3]string // attributes: constant, along y, along z
	edgeAxis               string    // attribute of a curve connection
}

// weldSpellings are members of Pset_FastenerWeld.
type weldSpellings struct{ leg, throat, length, spacing string }

var dialects = map[Version]dialect{IFC2X3: ifc2x3(), IFC4: ifc4(), IFC4X3: ifc4x3()}

func capabilitiesOf(settings Settings) capabilities {
	has := dialects[settings.Version].has
	if settings.ReferenceView {
		has.onlyIndexedCurves = true
		has.onlyOutlines = true
		has.noProfileData = true
		has.noDocuments = true
		has.noConnections = true
	}
	return has
}

func ifc2x3() dialect {
	return dialect{
		has: capabilities{storeyElevation: true},
		names: spellings{
			actorID:                "Id",
			documentID:             "ItemReference",
			propertyAbout:          "Description",
			facetedBody:            "Brep",
			loadCase:               "IfcStructuralLoadGroup",
			translationalStiffness: "LinearStiffness",
			temperatures:           [3]string{"DeltaT_Constant", "DeltaT_Y", "DeltaT_Z"},
		},
	}
}

func ifc4() dialect {
	return dialect{
		has: capabilities{
			optionalHistory:       true,
			sharedShapes:          true,
			emptyGroups:           true,
			descriptions:          true,
			stairTypes:            true,
			fastenerKinds:         true,
			fastenerSets:          true,
			quantitySetNames:      true,
			severalSites:          true,
			gridKinds:             true,
			storeyElevation:       true,
			indexedCurves:         true,
			directStyles:          true,
			mapConversions:        true,
			faceSets:              true,
			sweptDisks:            true,
			spatialAxes:           true,
			taperedI:              true,
			asymmetricI:           true,
			bareProfiles:          true,
			mirroredProfiles:      true,
			materialUsages:        true,
			resourceSets:          true,
			booleanStiffness:      true,
			skewedSupports:        true,
			memberAxis:            true,
			edgeConnections:       true,
			modelPlacement:        true,
			loadConfigurations:    true,
			optionalDestabilizing: true,
			groupFactors:          true,
			selfWeight:            true,
			productAssignment:     true,
		},
		names: spellings{
			actorID:                "Identification",
			documentID:             "Identification",
			propertyAbout:          "Description",
			facetedBody:            "Tessellation",
			weld:                   weldSpellings{leg: "z", throat: "a", length: "l", spacing: "e"},
			loadCase:               "IfcStructuralLoadCase",
			translationalStiffness: "TranslationalStiffness",
			temperatures:           [3]string{"DeltaTConstant", "DeltaTY", "DeltaTZ"},
			edgeAxis:               "Axis",
		},
	}
}

// ifc4x3 is IFC4 with a few changes.
func ifc4x3() dialect {
	d := ifc4()
	d.has.storeyElevation = false // deprecated
	d.has.referredSystems = true  // serving is deprecated
	d.has.assemblySet = true
	d.names.propertyAbout = "Specification"
	d.names.edgeAxis = "AxisDirection"
	d.names.weld = weldSpellings{
		leg:     "WeldLegLength",
		throat:  "NominalThroatThickness",
		length:  "WeldElementLength",
		spacing: "WeldElementSpacing",
	}
	return d
}
