package steel

import (
	"math"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
)

// Effect is the kind of a load or a result.
type Effect uint8

// The effects.
const (
	Force Effect = iota
	Displacement
	LineForce
	Pressure
	Temperature // Along holds the uniform change, and the differences across y and z
)

// Value is a load or a result: three components along the axes and, for some effects, three about them.
type Value struct {
	Effect        Effect
	Name          string
	Along, Around geom.Vec
	Given         [6]bool // a zero that is given differs from an unset one: a displacement of 0 is imposed
}

// roundingShare is the most that rounding leaves of one axis along another that is square to it.
const roundingShare = 1e-9

// Turned takes a value that is in a frame's axes, and gives it in the axes that the frame stands in.
func (v Value) Turned(frame geom.Frame) Value {
	if frame.X == geom.X && frame.Z == geom.Z {
		return v
	}
	turned := Value{Effect: v.Effect, Name: v.Name, Along: frame.Direction(v.Along), Around: frame.Direction(v.Around)}
	for from, axis := range []geom.Vec{frame.X, frame.Y, frame.Z} {
		for to, share := range axis.Array() {
			if math.Abs(share) > roundingShare {
				turned.Given[to] = turned.Given[to] || v.Given[from]
				turned.Given[3+to] = turned.Given[3+to] || v.Given[3+from]
			}
		}
	}
	return turned
}

// Toward returns the value a share of the way to another.
func (v Value) Toward(other Value, share float64) Value {
	if share == 1 {
		return other
	}
	v.Along = v.Along.Toward(other.Along, share)
	v.Around = v.Around.Toward(other.Around, share)
	return v
}
