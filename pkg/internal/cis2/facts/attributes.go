package facts

import (
	"math"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/cis2ifc/cis2ifc/pkg/internal/cis2"
	"github.com/cis2ifc/cis2ifc/pkg/internal/schema"
	"github.com/cis2ifc/cis2ifc/pkg/internal/steel"
	"github.com/cis2ifc/cis2ifc/pkg/internal/store"
)

// descriptive holds the entities that only say more about what refers to them. Attributes follows references to these.
var descriptive = []string{
	"action", "action_method", "address", "analysis_method", "applied_load", "approval", "approval_status",
	"boundary_condition", "calendar_date", "certification", "certification_type", "chemical_mechanism", "coating",
	"contract", "contract_type", "currency_measure_with_unit", "currency_unit", "date_and_time", "design_criterion",
	"document", "document_type", "document_usage_constraint", "feature_thread", "functional_role",
	"grid_intersection", "grid_level", "grid_offset", "gridline", "item_cost_code", "item_ref_source",
	"item_reference", "organization", "person", "person_and_organization", "person_and_organization_role",
	"physical_action", "reaction", "release", "resistance", "structural_frame_process",
}

// Limits on one set, which keep a file that describes everything by everything in proportion.
const (
	deepestDescription = 3
	mostProperties     = 500
	longestList        = 200
)

// Attributes keeps an instance's values as a property set, under the schema's names in camel case.
func (r *Reader) Attributes(name string, in store.Instance, except ...string) steel.Set {
	d := description{reader: r, set: steel.Set{Properties: r.describer.scratch[:0]}}
	d.addAttributes("", in, except)
	r.describer.scratch = d.set.Properties
	return steel.Set{Name: name, Properties: append([]steel.Property(nil), d.set.Properties...)}
}

// description is a property set being filled.
type description struct {
	reader *Reader
	set    steel.Set
	depth  int // how many references lead to the instance at hand
}

func (d *description) addAttributes(prefix string, in store.Instance, except []string) {
	in.Use()
	names := d.reader.propertyNames(in.Kind)
	for slot, v := range in.Values() {
		a := &in.Kind.Attributes[slot]
		isAdded := a.Owner == nil
		if !v.IsSet() || isAdded || a.Name == "item_number" || slices.Contains(except, a.Name) {
			continue
		}
		before := len(d.set.Properties)
		switch {
		case before >= mostProperties:
		case v.IsList() || d.reader.isDescriptive(v):
			d.addMembers(prefix+names[slot], v, a.Type)
		case !v.IsRef():
			d.set.Add(propertyOf(prefix+names[slot], v, a.Type))
		}
		// For an attribute that bears on the steel, a property is not enough.
		if len(d.set.Properties) > before && d.reader.describer.describing[in.Kind.Number].Has(slot) {
			in.MarkRead(slot)
		}
	}
}

// addMembers adds a list or a reference: numbers as one list, text as one line, and each instance on its own.
func (d *description) addMembers(name string, v store.Value, t *schema.Type) {
	for t.Element != nil {
		t = t.Element
	}
	var numbers []float64
	var words []string
	count := 0
	for item := range v.Each() {
		count++
		switch {
		case count > longestList || !item.IsSet():
		case d.reader.isDescriptive(item) && d.depth < deepestDescription:
			d.addInstance(name, count, item.Peek())
		case item.IsNumber() && !math.IsInf(item.Float(), 0):
			numbers = append(numbers, item.Float())
		case !item.IsRef():
			words = append(words, spell(item))
		}
	}
	if len(numbers) > 0 {
		d.set.Add(steel.Property{Name: name, Measure: measureOf(t.Name), List: numbers})
	}
	if count > longestList && len(words) > 0 {
		words = append(words, "and "+strconv.Itoa(count-longestList)+" more")
	}
	d.set.Add(steel.Words(name, strings.Join(words, ", ")))
}

// addInstance adds the nth instance that an attribute refers to, counting from 1.
func (d *description) addInstance(name string, n int, target store.Instance) {
	numbered := name
	if n > 1 {
		numbered += strconv.Itoa(n)
	}
	switch {
	case target.Is("date_and_time"):
		d.addTime(name, target, time.RFC3339)
	case target.Is("calendar_date"):
		d.addTime(name, target, time.DateOnly)
	case target.Is("gridline") || target.Is("grid_level"):
		d.set.Add(steel.Words(numbered, target.Text("name")))
	default:
		d.depth++
		d.addAttributes(numbered+".", target, nil)
		d.depth--
	}
}

func (d *description) addTime(name string, in store.Instance, layout string) {
	var when time.Time
	err := in.Store.Try(func() {
		in.Use()
		when = cis2.ReadTime(in)
	})
	if err == nil {
		d.set.Add(steel.Words(name, when.Format(layout)))
	}
}

// isDescriptive tells whether a value refers to one of the descriptive entities.
func (r *Reader) isDescriptive(v store.Value) bool {
	target := v.Peek()
	return target.Exists() && r.describer.descriptive[target.Kind.Number]
}

// propertyNames returns the names of a kind's attributes in camel case.
func (r *Reader) propertyNames(kind *store.Kind) []string {
	if len(kind.Attributes) == 0 {
		return nil
	}
	names := &r.describer.names[kind.Number]
	for _, a := range kind.Attributes[len(*names):] {
		*names = append(*names, Camel(a.Name))
	}
	return *names
}
