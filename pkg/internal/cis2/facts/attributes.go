package facts

import (
	"cmp"
	"math"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/cis2ifc/cis2ifc/pkg/internal/cis2"
	"github.com/cis2ifc/cis2ifc/pkg/internal/schema"
	"github.com/cis2ifc/cis2ifc/pkg/internal/steel"
	"github.com/cis2ifc/cis2ifc/pkg/internal/store"
	"github.com/cis2ifc/cis2ifc/pkg/internal/units"
)

var measures = map[string]steel.Measure{
	"length": steel.LengthMeasure, "positive_length": steel.LengthMeasure, "area": steel.AreaMeasure, "volume": steel.VolumeMeasure,
	"plane_angle": steel.PlaneAngleMeasure, "positive_plane_angle": steel.PlaneAngleMeasure, "ratio": steel.RatioMeasure, "positive_ratio": steel.RatioMeasure,
	"mass": steel.MassMeasure, "mass_per_length": steel.MassPerLengthMeasure, "time": steel.TimeMeasure, "frequency": steel.FrequencyMeasure,
	"thermodynamic_temperature": steel.ThermodynamicTemperatureMeasure, "temperature_gradient": steel.TemperatureGradientMeasure,
	"force": steel.ForceMeasure, "pressure": steel.PressureMeasure, "moment": steel.TorqueMeasure, "force_per_length": steel.LinearForceMeasure,
	"inertia": steel.MomentOfInertiaMeasure, "modulus": steel.SectionModulusMeasure,
	"linear_stiffness": steel.LinearStiffnessMeasure, "rotational_stiffness": steel.RotationalStiffnessMeasure,
	"linear_velocity": steel.LinearVelocityMeasure, "linear_acceleration": steel.AccelerationMeasure, "rotational_velocity": steel.AngularVelocityMeasure,
	"point": steel.LengthMeasure, "cartesian_point": steel.LengthMeasure,
}

func measureOf(typeName string) steel.Measure {
	return cmp.Or(measures[strings.TrimSuffix(strings.TrimSuffix(typeName, "_with_unit"), "_measure")], steel.Real)
}

// descriptive holds the entities that only say more about what refers to them. Attributes follows references to these.
var descriptive = []string{
	"address", "analysis_method", "applied_load", "approval", "approval_status", "boundary_condition", "certification", "certification_type",
	"chemical_mechanism", "coating", "contract", "contract_type", "currency_measure_with_unit", "currency_unit", "design_criterion", "document",
	"document_type", "document_usage_constraint", "feature_thread", "functional_role", "item_cost_code", "item_ref_source", "item_reference",
	"organization", "person", "person_and_organization", "person_and_organization_role", "physical_action", "reaction", "release", "resistance",
	"structural_frame_process", "action", "action_method", "grid_offset", "grid_intersection", "gridline", "grid_level",
	"date_and_time", "calendar_date",
}

const (
	deepestDescription = 3
	mostProperties     = 500
	longestList        = 200
)

// Attributes keeps an instance's values as a property set, under the schema's names in camel case.
func (s *Reader) Attributes(name string, in store.Instance, except ...string) steel.Set {
	set := steel.Set{Name: name}
	s.addAttributes(&set, "", in, except, 0)
	return set
}

func (s *Reader) addAttributes(set *steel.Set, prefix string, in store.Instance, except []string, depth int) {
	in.Use()
	for slot, v := range in.Values() {
		a := &in.Kind.Attributes[slot]
		if v.IsSet() && a.Owner != nil && a.Name != "item_number" && !slices.Contains(except, a.Name) {
			s.addValue(set, prefix, a.Name, v, a.Type, depth)
		}
	}
}

func (s *Reader) addValue(set *steel.Set, prefix, attribute string, v store.Value, t *schema.Type, depth int) {
	if len(set.Properties) >= mostProperties || v.IsRef() && !s.isDescriptive(v.Peek().Kind) {
		return
	}
	if !v.IsRef() && !v.IsList() {
		set.Add(Property(prefix+s.camel(attribute), v, t))
		return
	}
	for t.Element != nil {
		t = t.Element
	}
	name, count := prefix+s.camel(attribute), 0
	var numbers []float64
	var words []string
	for item := range v.Each() {
		switch count++; {
		case count > longestList || !item.IsSet():
		case item.IsRef() && depth < deepestDescription && s.isDescriptive(item.Peek().Kind):
			suffix := "."
			if count > 1 {
				suffix = strconv.Itoa(count) + "."
			}
			s.addReferred(set, name, suffix, item.Peek(), depth)
		case item.IsNumber() && !math.IsInf(item.Float(), 0):
			numbers = append(numbers, item.Float())
		case !item.IsRef():
			words = append(words, spell(item))
		}
	}
	if len(numbers) > 0 {
		set.Add(steel.Property{Name: name, Measure: measureOf(t.Name), List: numbers})
	}
	if count > longestList && len(words) > 0 {
		words = append(words, "and "+strconv.Itoa(count-longestList)+" more")
	}
	set.Add(steel.Words(name, strings.Join(words, ", ")))
}

func (s *Reader) isDescriptive(kind *store.Kind) bool {
	is, known := s.describer.descriptive[kind]
	if !known {
		is = slices.ContainsFunc(descriptive, kind.Is)
		s.describer.descriptive[kind] = is
	}
	return is
}

func (s *Reader) addReferred(set *steel.Set, name, suffix string, target store.Instance, depth int) {
	switch {
	case target.Is("date_and_time") || target.Is("calendar_date"):
		var when time.Time
		layout := time.DateOnly
		if target.Is("date_and_time") {
			layout = time.RFC3339
		}
		if s.store.Try(func() { target.Use(); when = cis2.ReadTime(target) }) == nil {
			set.Add(steel.Words(name, when.Format(layout)))
		}
	case target.Is("gridline") || target.Is("grid_level"):
		set.Add(steel.Words(name+strings.TrimSuffix(suffix, "."), target.Text("name")))
	default:
		s.addAttributes(set, name+suffix, target, nil, depth+1)
	}
}

// Property returns a single value as a property, which is empty if there is none.
func Property(name string, v store.Value, t *schema.Type) steel.Property {
	bare := v.Bare()
	switch {
	case bare.IsBool():
		return steel.Flag(name, bare.ReadTrue())
	case !bare.IsNumber() && t.Kind == schema.Logical:
		return steel.Property{}
	case !bare.IsNumber() || math.IsInf(bare.Float(), 0):
		return steel.Words(name, bare.Text())
	case (t.Kind == schema.Integer || v.Field("type").Text() == "count_measure") && float64(int32(bare.Float())) == bare.Float():
		return steel.Measured(name, steel.Integer, bare.Float())
	}
	return steel.Measured(name, measureOf(cmp.Or(v.Field("type").Text(), t.Name)), bare.Float())
}

func spell(v store.Value) string {
	switch v = v.Bare(); {
	case v.IsNumber():
		return strconv.FormatFloat(units.Round(v.Float(), 10), 'g', -1, 64)
	case v.IsList():
		var items []string
		for item := range v.Each() {
			items = append(items, spell(item))
		}
		return "(" + strings.Join(items, " ") + ")"
	}
	return v.Text()
}

func (s *Reader) camel(name string) string {
	if s.describer.camelled[name] == "" {
		s.describer.camelled[name] = Camel(name)
	}
	return s.describer.camelled[name]
}

// Camel turns notch_length into NotchLength.
func Camel(name string) string {
	var camel strings.Builder
	for word := range strings.SplitSeq(name, "_") {
		if word != "" {
			camel.WriteString(strings.ToUpper(word[:1]) + word[1:])
		}
	}
	return camel.String()
}
