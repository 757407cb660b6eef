package ifc

import (
	"github.com/cis2ifc/cis2ifc/pkg/internal/bulk"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/steel"
)

var effects = map[steel.Effect]struct {
	entity string
	names  []string
}{
	steel.Force:        {"IfcStructuralLoadSingleForce", []string{"ForceX", "ForceY", "ForceZ", "MomentX", "MomentY", "MomentZ"}},
	steel.Displacement: {"IfcStructuralLoadSingleDisplacement", []string{"DisplacementX", "DisplacementY", "DisplacementZ", "RotationalDisplacementRX", "RotationalDisplacementRY", "RotationalDisplacementRZ"}},
	steel.LineForce:    {"IfcStructuralLoadLinearForce", []string{"LinearForceX", "LinearForceY", "LinearForceZ", "LinearMomentX", "LinearMomentY", "LinearMomentZ"}},
	steel.Pressure:     {"IfcStructuralLoadPlanarForce", []string{"PlanarForceX", "PlanarForceY", "PlanarForceZ"}},
	steel.Temperature:  {"IfcStructuralLoadTemperature", []string{"DeltaTConstant", "DeltaTY", "DeltaTZ"}},
}

func (b *Builder) load(v steel.Value) ID {
	effect := effects[v.Effect]
	if v.Effect == steel.Temperature && !b.modern {
		effect.names = []string{"DeltaT_Constant", "DeltaT_Y", "DeltaT_Z"}
	}
	components := [6]float64{v.Along.X, v.Along.Y, v.Along.Z, v.Around.X, v.Around.Y, v.Around.Z}
	attrs := [7]attr{label("Name", v.Name)}
	for n, name := range effect.names {
		attrs[n+1] = number(name, components[n]).when(components[n] != 0 || v.Given[n])
	}
	return b.add(effect.entity, attrs[:]...)
}

// Activity is a load or a result on a node or a member.
type Activity struct {
	steel.Identity
	On                              ID
	Local, Projected, Destabilizing bool
	Data                            steel.Data
}

// activity writes an action or a reaction. shape is 0 if it has the place of what it is on.
func (b *Builder) activity(entity string, a *Activity, shape, load ID, more ...attr) Object {
	var placement ID
	if shape != 0 {
		placement = b.itemPlacement()
	}
	system := "GLOBAL_COORDS"
	if a.Local {
		system = "LOCAL_COORDS"
	}
	attrs := append(make([]attr, 0, 8), ref("ObjectPlacement", placement), ref("Representation", shape), ref("AppliedLoad", load), label("GlobalOrLocal", system))
	object := b.object(entity, a.Identity, append(attrs, more...)...)
	b.rooted("IfcRelConnectsStructuralActivity", a.GUID.Derive("on"), ref("RelatingElement", a.On), ref("RelatedStructuralActivity", object.ID))
	b.Describe(object, a.Data)
	return object
}

func (b *Builder) pointShape(at *geom.Vec) ID {
	if at == nil {
		return 0
	}
	return b.topology("Vertex", b.vertex(*at))
}

func (b *Builder) destabilizing(a *Activity) attr {
	return boolean("DestabilizingLoad", a.Destabilizing).when(a.Destabilizing || !b.modern)
}

func (a *Activity) measuredBy() attr {
	if a.Projected {
		return label("ProjectedOrTrue", "PROJECTED_LENGTH")
	}
	return label("ProjectedOrTrue", "TRUE_LENGTH")
}

// PointAction writes a load on a node, or at a point of a member.
func (b *Builder) PointAction(a *Activity, at *geom.Vec, v steel.Value) Object {
	return b.activity("IfcStructuralPointAction", a, b.pointShape(at), b.load(v), b.destabilizing(a))
}

// Reaction writes a result at a node, or at a point of a member.
func (b *Builder) Reaction(a *Activity, at *geom.Vec, v steel.Value) Object {
	return b.activity("IfcStructuralPointReaction", a, b.pointShape(at), b.load(v))
}

// LineAction writes a load that varies linearly from one sample to another. whole says that they are the ends of a
// curve member, and onSurface that the member is a surface.
func (b *Builder) LineAction(a *Activity, from, to steel.Sample, whole, onSurface bool) Object {
	uniform := from.Along == to.Along && from.Around == to.Around
	var shape ID
	if onSurface && b.modern {
		ends := []attr{ref("EdgeStart", b.vertex(from.At)), ref("EdgeEnd", b.vertex(to.At))}
		shape = b.topology("Edge", b.share("IfcEdgeCurve", append(ends, ref("EdgeGeometry", b.polyline([]geom.Vec{from.At, to.At}, 3)), boolean("SameSense", true))...))
	} else if !b.modern {
		shape = b.topology("Edge", b.edge(b.vertex(from.At), b.vertex(to.At)))
	}
	switch {
	case uniform && (whole || shape != 0):
		return b.activity("IfcStructuralLinearAction", a, shape, b.load(from.Value), b.destabilizing(a), a.measuredBy(), label("PredefinedType", "CONST").when(b.modern))
	case !b.modern:
		return b.varying("IfcStructuralLinearActionVarying", a, shape, []steel.Sample{from, to})
	}
	return b.activity("IfcStructuralCurveAction", a, shape, b.configuration([]steel.Sample{from, to}, 1), b.destabilizing(a), a.measuredBy(), label("PredefinedType", "LINEAR"))
}

// VariesOnlyLinearly tells whether a surface load is fixed by three of its corners. IFC2X3 takes all four.
func (b *Builder) VariesOnlyLinearly() bool { return b.modern }

// SurfaceAction writes a load on a flat member, or on the region of it that is given. One sample is uniform; more
// are the corners of a load that varies linearly.
func (b *Builder) SurfaceAction(a *Activity, plane geom.Frame, region []geom.Vec, whole bool, samples []steel.Sample) Object {
	var shape ID
	if !whole || !b.modern {
		vertices := make([]ID, len(region))
		for n, p := range region {
			vertices[n] = b.vertex(p)
		}
		shape = b.topology("Face", b.face(vertices, plane))
	}
	switch {
	case len(samples) == 1:
		return b.activity("IfcStructuralPlanarAction", a, shape, b.load(samples[0].Value), b.destabilizing(a), a.measuredBy(), label("PredefinedType", "CONST").when(b.modern))
	case !b.modern:
		return b.varying("IfcStructuralPlanarActionVarying", a, shape, samples)
	}
	return b.activity("IfcStructuralSurfaceAction", a, shape, b.configuration(samples[:3], 2), b.destabilizing(a), a.measuredBy(), label("PredefinedType", "BILINEAR"))
}

func (b *Builder) configuration(samples []steel.Sample, dimensions int) ID {
	values, locations := make([]ID, len(samples)), []byte{'['}
	for n, s := range samples {
		values[n] = b.load(s.Value)
		locations = append(appendTuple(locations, []float64{s.Local.X, s.Local.Y}[:dimensions], b.decimals), ',')
	}
	return b.add("IfcStructuralLoadConfiguration", refs("Values", values...), raw("Locations", string(bulk.Close(locations, ']'))))
}

// varying is IFC2X3's way: a shape aspect holds a vertex for each value.
func (b *Builder) varying(entity string, a *Activity, shape ID, samples []steel.Sample) Object {
	values, places := make([]ID, len(samples)), make([]ID, len(samples))
	for n, s := range samples {
		values[n], places[n] = b.load(s.Value), b.add("IfcTopologyRepresentation", b.topologyOf("Vertex", b.vertex(s.At))...)
	}
	aspect := b.add("IfcShapeAspect", refs("ShapeRepresentations", places...), boolean("ProductDefinitional", false), ref("PartOfProductDefinitionShape", shape))
	return b.activity(entity, a, shape, values[0], b.destabilizing(a), a.measuredBy(), ref("VaryingAppliedLoadLocation", aspect), refs("SubsequentAppliedLoads", values[1:]...))
}
