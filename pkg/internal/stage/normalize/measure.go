package normalize

import (
	"fmt"
	"strings"

	"github.com/cis2ifc/cis2ifc/pkg/internal/bulk"
	"github.com/cis2ifc/cis2ifc/pkg/internal/cis2"
	"github.com/cis2ifc/cis2ifc/pkg/internal/schema"
	"github.com/cis2ifc/cis2ifc/pkg/internal/store"
	"github.com/cis2ifc/cis2ifc/pkg/internal/units"
)

// unitUse is a unit where a type of measure is wanted.
type unitUse struct {
	unit   int32
	wanted *schema.Type
}

// measure writes a plain number where the schema says what it measures, and a typed value where it does not.
func (n *normalizer) measure(in store.Instance, wanted *schema.Type) (problem string) {
	value, source := in.Get("value_component"), in.Peek("unit_component")
	number, use := value.Bare(), unitUse{source.Index, wanted}
	if scale, known := n.scales[use]; known && number.IsNumber() {
		return n.number(number.Float(), scale)
	}
	dimension, isPlain := quantityOf(wanted.Name)
	isPlain = isPlain || wanted.Name == "orientation_select" // Its only measure is an angle.
	isCount := strings.EqualFold(value.Field("type").Text(), "count_measure")
	switch {
	case !isPlain && (number.IsString() || isCount && !n.units.isKnown(source)): // These need no unit.
		return n.typed(in, value, cis2.Schema().Type("measure_value"))
	case !number.IsNumber():
		return fmt.Sprintf("#%d has no number", in.ID)
	}
	unit := units.Unit{Factor: 1}
	// A ratio's unit is 1, whatever it is called, unless it is one that we know, such as per cent.
	isRatio := source.Is("ratio_unit") || in.Is("ratio_measure_with_unit")
	if !isRatio || n.units.isKnown(source) {
		unit, problem = n.units.use(source)
	}
	switch {
	case problem != "":
		return fmt.Sprintf("#%d: %s", in.ID, problem)
	case wanted.Name == "derived_measure_with_unit":
		return n.number(number.Float(), n.units.system.Scale(unit))
	case !isPlain:
		return n.typedNumber(measureName(value, unit.Dimension), number.Float(), n.units.system.Scale(unit))
	}
	unit, fits := unit.As(dimension)
	if !fits {
		return fmt.Sprintf("#%d has a unit of the wrong kind", in.ID)
	}
	if unit.Zero != 0 { // This is a temperature. Differences of temperature come only as typed values.
		return n.number(units.Tidy(number.Float()*unit.Factor+unit.Zero), 1)
	}
	n.scales[use] = n.units.system.Scale(unit)
	return n.number(number.Float(), n.scales[use])
}

func (n *normalizer) openTyped(name string) {
	n.out = append(n.out, `{"type":`...)
	n.out = bulk.AppendString(n.out, name)
	n.out = append(n.out, `,"value":`...)
}

func (n *normalizer) typedNumber(name string, value, scale float64) (problem string) {
	n.openTyped(name)
	problem = n.number(value, scale)
	n.out = append(n.out, '}')
	return problem
}

// typed writes a select's value that is no reference.
func (n *normalizer) typed(in store.Instance, v store.Value, t *schema.Type) (problem string) {
	member := t.Members[strings.ToUpper(v.Field("type").Text())]
	if member == nil {
		return "the value is not of the right type"
	}
	dimension, isQuantity := quantityOf(member.Name)
	if isQuantity && v.Bare().IsNumber() && !strings.Contains(member.Name, "ratio") {
		// A measure without a unit keeps its kind only if the file leaves no doubt about the unit.
		if unit, isSole := n.units.sole(dimension); isSole {
			return n.typedNumber(member.Name, v.Bare().Float(), n.units.system.Scale(unit))
		}
		return n.typedNumber("numeric_measure", v.Bare().Float(), 1)
	}
	n.openTyped(member.Name)
	start := len(n.out)
	problem = n.value(in, v.Bare(), member)
	if len(n.out) == start {
		n.out = append(n.out, `""`...)
	}
	n.out = append(n.out, '}')
	return problem
}
