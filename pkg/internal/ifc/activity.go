package ifc

import (
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/steel"
)

// effects holds the entity of each kind of value, and its attributes: along x, y and z, then about them.
var effects = map[steel.Effect]struct {
	entity string
	names  []string
}{
	steel.Force:        {"IfcStructuralLoadSingleForce", perAxis("Force", "Moment")},
	steel.Displacement: {"IfcStructuralLoadSingleDisplacement", perAxis("Displacement", "RotationalDisplacementR")},
	steel.LineForce:    {"IfcStructuralLoadLinearForce", perAxis("LinearForce", "LinearMoment")},
	steel.Pressure:     {"IfcStructuralLoadPlanarForce", perAxis("PlanarForce")},
	steel.Temperature:  {"IfcStructuralLoadTemperature", nil}, // The versions spell these differently.
}

func perAxis(prefixes ...string) (names []string) {
	for _, prefix := range prefixes {
		for _, axis := range axisLetters {
			names = append(names, prefix+axis)
		}
	}
	return names
}

func (b *Builder) loadValue(v steel.Value) ID {
	effect := effects[v.Effect]
	if v.Effect == steel.Temperature {
		effect.names = b.names.temperatures[:]
	}
	components := [...]float64{v.Along.X, v.Along.Y, v.Along.Z, v.Around.X, v.Around.Y, v.Around.Z}
	attrs := append(make([]attr, 0, len(components)+1), label("Name", v.Name))
	for n, name := range effect.names {
		attrs = append(attrs, number(name, components[n]).when(components[n] != 0 || v.Given[n]))
	}
	return b.add(effect.entity, attrs...)
}

// activity is a load or a result, as far as the two are written alike.
type activity struct {
	entity string
	shape  ID // 0 if it has the place of what it is on
	value  ID
	local  bool
	more   []attr
}

func (b *Builder) activity(who steel.Identity, a activity, on ID, data steel.Data) ID {
	var placement ID
	if a.shape != 0 {
		placement = b.itemPlacement()
	}
	system := "GLOBAL_COORDS"
	if a.local {
		system = "LOCAL_COORDS"
	}
	attrs := []attr{
		ref("ObjectPlacement", placement),
		ref("Representation", a.shape),
		ref("AppliedLoad", a.value),
		label("GlobalOrLocal", system),
	}
	object := b.object(a.entity, who, append(attrs, a.more...)...)
	b.rooted("IfcRelConnectsStructuralActivity", who.GUID.Derive("on"),
		ref("RelatingElement", on),
		ref("RelatedStructuralActivity", object.ID))
	b.Describe(object, data)
	return object.ID
}

func (b *Builder) pointActivity(entity string, on steel.Carrier, at geom.Vec, v steel.Value) activity {
	a := activity{entity: entity}
	if on.Member != nil {
		a.shape = b.topology("Vertex", b.vertex(at))
	}
	a.value = b.loadValue(v)
	return a
}

// Result writes a result on a written node or member.
func (b *Builder) Result(r *steel.Result, on ID) ID {
	a := b.pointActivity("IfcStructuralPointReaction", r.On, r.At, r.Value)
	a.local = r.On.Member != nil
	return b.activity(r.Identity, a, on, r.Data)
}

// Load writes a load on a written node or member.
func (b *Builder) Load(l *steel.Load, on ID) ID {
	var a activity
	switch l.Spread {
	case steel.AtPoint:
		a = b.pointActivity("IfcStructuralPointAction", l.On, l.Samples[0].At, l.Samples[0].Value)
	case steel.AlongLine:
		a = b.lineAction(l)
	case steel.OverArea:
		a = b.areaAction(l)
	}
	measure := "TRUE_LENGTH"
	if l.Projected {
		measure = "PROJECTED_LENGTH"
	}
	a.local = l.Local
	a.more = append([]attr{
		boolean("DestabilizingLoad", l.Destabilizing).when(l.Destabilizing || !b.has.optionalDestabilizing),
		label("ProjectedOrTrue", measure).when(l.Spread != steel.AtPoint),
	}, a.more...)
	return b.activity(l.Identity, a, on, l.Data)
}

func (b *Builder) lineAction(l *steel.Load) activity {
	from, to := l.Samples[0], l.Samples[1]
	var shape ID
	switch {
	case !b.has.loadConfigurations:
		curve := l.On.Member.Curve.Part(from.Local.X, to.Local.X)
		shape = b.topology("Edge", b.edgeAlong(b.vertex(from.At), b.vertex(to.At), curve))
	case l.On.Member.IsSurface():
		start, end := b.vertex(from.At), b.vertex(to.At)
		shape = b.topology("Edge", b.edgeCurve(start, end, b.polyline([]geom.Vec{from.At, to.At}, 3)))
	}
	uniform := from.Along == to.Along && from.Around == to.Around
	switch {
	case uniform && (l.Whole || shape != 0):
		return b.uniformAction("IfcStructuralLinearAction", shape, from.Value)
	case !b.has.loadConfigurations:
		return b.varyingAction("IfcStructuralLinearActionVarying", shape, l.Samples)
	}
	return activity{
		entity: "IfcStructuralCurveAction",
		shape:  shape,
		value:  b.configuration(l.Samples, 1),
		more:   []attr{label("PredefinedType", "LINEAR")},
	}
}

// VariesOnlyLinearly tells whether a surface load is fixed by three of its corners. IFC2X3 takes all of them.
func (b *Builder) VariesOnlyLinearly() bool { return b.has.loadConfigurations }

func (b *Builder) areaAction(l *steel.Load) activity {
	var shape ID
	if !l.Whole || !b.has.loadConfigurations {
		vertices := make([]ID, len(l.Region))
		for n, p := range l.Region {
			vertices[n] = b.vertex(p)
		}
		shape = b.topology("Face", b.face(vertices, l.On.Member.Frame))
	}
	switch {
	case len(l.Samples) == 1:
		return b.uniformAction("IfcStructuralPlanarAction", shape, l.Samples[0].Value)
	case !b.has.loadConfigurations:
		return b.varyingAction("IfcStructuralPlanarActionVarying", shape, l.Samples)
	}
	return activity{
		entity: "IfcStructuralSurfaceAction",
		shape:  shape,
		value:  b.configuration(steel.Spanning(l.Samples), 2),
		more:   []attr{label("PredefinedType", "BILINEAR")},
	}
}

func (b *Builder) uniformAction(entity string, shape ID, v steel.Value) activity {
	distribution := label("PredefinedType", "CONST").when(b.has.loadConfigurations)
	return activity{entity: entity, shape: shape, value: b.loadValue(v), more: []attr{distribution}}
}

// configuration writes values with their local coordinates, of which there are one or two.
func (b *Builder) configuration(samples []steel.Sample, dimensions int) ID {
	values := make([]ID, len(samples))
	for n, s := range samples {
		values[n] = b.loadValue(s.Value)
	}
	locations := rawList("Locations", samples, func(out []byte, s steel.Sample) []byte {
		return appendTuple(out, []float64{s.Local.X, s.Local.Y}[:dimensions], b.decimals)
	})
	return b.add("IfcStructuralLoadConfiguration", refs("Values", values...), locations)
}

// varyingAction writes a load without a configuration: a shape aspect holds a vertex for each value.
func (b *Builder) varyingAction(entity string, shape ID, samples []steel.Sample) activity {
	values := make([]ID, len(samples))
	places := make([]ID, len(samples))
	for n, s := range samples {
		values[n] = b.loadValue(s.Value)
		places[n] = b.add("IfcTopologyRepresentation", b.topologyAttrs("Vertex", b.vertex(s.At))...)
	}
	aspect := b.add("IfcShapeAspect",
		refs("ShapeRepresentations", places...),
		boolean("ProductDefinitional", false),
		ref("PartOfProductDefinitionShape", shape))
	more := []attr{ref("VaryingAppliedLoadLocation", aspect), refs("SubsequentAppliedLoads", values[1:]...)}
	return activity{entity: entity, shape: shape, value: values[0], more: more}
}
