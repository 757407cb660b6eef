package mapping

import (
	"cmp"
	"math"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/cis2ifc/cis2ifc/pkg/internal/cis2"
	"github.com/cis2ifc/cis2ifc/pkg/internal/ifc"
	"github.com/cis2ifc/cis2ifc/pkg/internal/schema"
	"github.com/cis2ifc/cis2ifc/pkg/internal/units"
)

var measures = map[string]string{
	"length": "IfcLengthMeasure", "positive_length": "IfcLengthMeasure", "area": "IfcAreaMeasure", "volume": "IfcVolumeMeasure",
	"plane_angle": "IfcPlaneAngleMeasure", "positive_plane_angle": "IfcPlaneAngleMeasure", "ratio": "IfcRatioMeasure", "positive_ratio": "IfcRatioMeasure",
	"mass": "IfcMassMeasure", "mass_per_length": "IfcMassPerLengthMeasure", "time": "IfcTimeMeasure", "frequency": "IfcFrequencyMeasure",
	"thermodynamic_temperature": "IfcThermodynamicTemperatureMeasure", "temperature_gradient": "IfcTemperatureGradientMeasure",
	"force": "IfcForceMeasure", "pressure": "IfcPressureMeasure", "moment": "IfcTorqueMeasure", "force_per_length": "IfcLinearForceMeasure",
	"inertia": "IfcMomentOfInertiaMeasure", "modulus": "IfcSectionModulusMeasure",
	"linear_stiffness": "IfcLinearStiffnessMeasure", "rotational_stiffness": "IfcRotationalStiffnessMeasure",
	"linear_velocity": "IfcLinearVelocityMeasure", "linear_acceleration": "IfcAccelerationMeasure", "rotational_velocity": "IfcAngularVelocityMeasure",
	"point": "IfcLengthMeasure", "cartesian_point": "IfcLengthMeasure",
}

func measureOf(typeName string) string {
	return cmp.Or(measures[strings.TrimSuffix(strings.TrimSuffix(typeName, "_with_unit"), "_measure")], "IfcReal")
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
func (s *Source) Attributes(name string, in cis2.Instance, except ...string) ifc.Set {
	set := ifc.Set{Name: name}
	s.addAttributes(&set, "", in, except, 0)
	return set
}

func (s *Source) addAttributes(set *ifc.Set, prefix string, in cis2.Instance, except []string, depth int) {
	in.Use()
	for slot, v := range in.Values() {
		a := &in.Kind.Attributes[slot]
		if v.Set() && a.Owner != nil && a.Name != "item_number" && !slices.Contains(except, a.Name) {
			s.addValue(set, prefix, a.Name, v, a.Type, depth)
		}
	}
}

func (s *Source) addValue(set *ifc.Set, prefix, attribute string, v cis2.Value, t *schema.Type, depth int) {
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
		case count > longestList || !item.Set():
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
		set.Add(ifc.Property{Name: name, Measure: measureOf(t.Name), List: numbers})
	}
	if count > longestList && len(words) > 0 {
		words = append(words, "and "+strconv.Itoa(count-longestList)+" more")
	}
	set.Add(ifc.Words(name, strings.Join(words, ", ")))
}

func (s *Source) isDescriptive(kind *cis2.Kind) bool {
	is, known := s.descriptive[kind]
	if !known {
		is = slices.ContainsFunc(descriptive, kind.Is)
		s.descriptive[kind] = is
	}
	return is
}

func (s *Source) addReferred(set *ifc.Set, name, suffix string, target cis2.Instance, depth int) {
	switch {
	case target.Is("date_and_time") || target.Is("calendar_date"):
		var when time.Time
		layout := time.DateOnly
		if target.Is("date_and_time") {
			layout = time.RFC3339
		}
		if s.Try(func() { target.Use(); when = target.Time() }) == nil {
			set.Add(ifc.Words(name, when.Format(layout)))
		}
	case target.Is("gridline") || target.Is("grid_level"):
		set.Add(ifc.Words(name+strings.TrimSuffix(suffix, "."), target.Text("name")))
	default:
		s.addAttributes(set, name+suffix, target, nil, depth+1)
	}
}

// Property returns a single value as a property, which is empty if there is none.
func Property(name string, v cis2.Value, t *schema.Type) ifc.Property {
	bare := v.Bare()
	switch {
	case bare.IsBool():
		return ifc.Flag(name, bare.True())
	case !bare.IsNumber() && t.Kind == schema.Logical:
		return ifc.Property{}
	case !bare.IsNumber() || math.IsInf(bare.Float(), 0):
		return ifc.Words(name, bare.Text())
	case (t.Kind == schema.Integer || v.Field("type").Text() == "count_measure") && float64(int32(bare.Float())) == bare.Float():
		return ifc.Measured(name, "IfcInteger", bare.Float())
	}
	return ifc.Measured(name, measureOf(cmp.Or(v.Field("type").Text(), t.Name)), bare.Float())
}

func spell(v cis2.Value) string {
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

func (s *Source) camel(name string) string {
	if s.camelled[name] == "" {
		s.camelled[name] = Camel(name)
	}
	return s.camelled[name]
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
