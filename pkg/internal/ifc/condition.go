package ifc

import "github.com/cis2ifc/cis2ifc/pkg/internal/steel"

// infiniteStiffness is how a version without boolean stiffnesses says "fixed".
const infiniteStiffness = -1

var axisLetters = [3]string{"X", "Y", "Z"}

// condition writes a support or a release at a point. It returns 0 for none.
func (b *Builder) condition(c *steel.Condition) ID {
	if c == nil {
		return 0
	}
	attrs := []attr{label("Name", c.Name)}
	for n, axis := range axisLetters {
		name := b.names.translationalStiffness + axis
		attrs = append(attrs, b.freedom(name, "IfcLinearStiffnessMeasure", c.Freedoms[n]))
	}
	for n, axis := range axisLetters {
		attrs = append(attrs, b.freedom("RotationalStiffness"+axis, "IfcRotationalStiffnessMeasure", c.Freedoms[3+n]))
	}
	if c.Warping.State == steel.Unknown {
		return b.share("IfcBoundaryNodeCondition", attrs...)
	}
	attrs = append(attrs, b.freedom("WarpingStiffness", "IfcWarpingMomentMeasure", c.Warping))
	return b.share("IfcBoundaryNodeConditionWarping", attrs...)
}

func (b *Builder) freedom(name, measure string, f steel.Freedom) attr {
	switch {
	case f.State == steel.Unknown:
		return attr{}
	case b.has.booleanStiffness && f.State == steel.Sprung:
		return number(name, f.Stiffness).as(measure)
	case b.has.booleanStiffness:
		return boolean(name, f.State == steel.Fixed).as("IfcBoolean")
	case f.State == steel.Fixed:
		return number(name, infiniteStiffness)
	}
	return number(name, f.Stiffness)
}

// edgeCondition writes a hinge along an edge, whose freedoms are all fixed or free. It returns 0 for none.
func (b *Builder) edgeCondition(c *steel.Condition) ID {
	if c == nil {
		return 0
	}
	attrs := []attr{label("Name", c.Name)}
	for n, name := range perAxis(b.names.translationalStiffness+"ByLength", "RotationalStiffnessByLength") {
		attrs = append(attrs, b.freedom(name, "", c.Freedoms[n]))
	}
	return b.share("IfcBoundaryEdgeCondition", attrs...)
}
