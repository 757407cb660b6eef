package viewer

import (
	"cmp"
	"fmt"
	"math"

	"github.com/cis2ifc/cis2ifc/pkg/internal/cis2/facts"
	"github.com/cis2ifc/cis2ifc/pkg/internal/cis2/physical"
	"github.com/cis2ifc/cis2ifc/pkg/internal/steel"
)

type level struct {
	Name   string  `json:"name"`
	Height float32 `json:"height"` // in metres above the origin
}

type gridLine struct {
	Tag    string   `json:"tag"`
	Points []vector `json:"points"`
}

// products adds the products of one model.
type products struct {
	builder *Builder
	typeOf  map[*steel.Type]int
	bodied  []bodiedType
	itemOf  map[int32]int // by Serial
	parts   int           // how many products are no assemblies
}

func newProducts(b *Builder) *products {
	return &products{builder: b, typeOf: map[*steel.Type]int{}, itemOf: map[int32]int{}}
}

// addProducts adds the model's storeys, products and grids.
func (b *Builder) addProducts(describer *facts.Reader, options physical.Options) error {
	scene := physical.NewScene(b.model, describer, options)
	b.fine = b.model.Fine // The scene has set its segments.
	storeys := scene.Storeys()
	firstStorey := len(b.head.Items)
	for _, storey := range storeys.Levels {
		added := b.addGroup("Storey", storey.Identity, none)
		elevation := steel.Measured("Elevation", steel.LengthMeasure, storey.Elevation)
		b.head.Items[added].Sets = b.setsOf(storey.Data, setOf("Level", elevation))
	}
	all := newProducts(b)
	err := scene.Walk(func(p *steel.Product) {
		parent := none
		if n := storeys.Of(p.Building, p.Storey, p.Lowest); n >= 0 {
			parent = firstStorey + n
		}
		all.add(p, parent)
	})
	if err != nil {
		return err
	}
	b.head.OnlyAnalysis = all.parts > 0 && all.parts == len(scene.Ties()) && !b.model.Store.First("part").Exists()
	b.productItems = all.itemOf
	b.addShapes(all.bodied)
	b.addDatums(storeys.Levels, scene.Grids())
	return nil
}

func (b *Builder) addDatums(storeys []steel.Storey, grids []*steel.Grid) {
	for _, grid := range grids {
		for _, family := range grid.Families {
			for _, axis := range family {
				for n := range axis.Points {
					axis.Points[n].Z = grid.Elevation
				}
				b.head.Grid = append(b.head.Grid, gridLine{Tag: axis.Tag, Points: b.points(axis.Points)})
			}
		}
	}
	b.hasOrigin = b.hasOrigin || len(storeys) > 0
	for _, storey := range storeys {
		height := storey.Elevation*b.units.Length - b.head.Origin[2]
		b.head.Levels = append(b.head.Levels, level{Name: storey.Name, Height: float32(height)})
	}
}

// add adds a product and its children, and returns the product's item.
func (all *products) add(p *steel.Product, parent int) int {
	b := all.builder
	added := itemOf(p.Identity, all.typeIndex(p), parent)
	added.Mark = p.Tag
	added.Sets = b.setsOf(p.Data, weightOfAssembly(p), setOf("Identity",
		steel.Words("Description", p.Description),
		steel.Words("Bar code", p.BarCode),
		steel.Words("Workplace", p.Workplace),
	))
	frame := p.Frame
	frame.Origin = b.fromOrigin(frame.Origin)
	index := b.addItem(added, frame)
	all.itemOf[p.Serial] = index
	if p.Type != nil {
		all.parts++
	}
	for _, child := range p.Children {
		all.add(child, index)
	}
	return index
}

// weightOfAssembly is empty for a part, whose type tells its weight.
func weightOfAssembly(p *steel.Product) steel.Set {
	told := steel.Set{Name: "Quantities"}
	if weight, known := p.WeightOfParts(); known && p.Type == nil {
		told.Add(ifKnown("Weight of parts", steel.MassMeasure, weight))
	}
	return told
}

func (all *products) typeIndex(p *steel.Product) int {
	b := all.builder
	if p.Type == nil {
		return b.typeOfKind(cmp.Or(p.Whole.Family, "Assembly"), "")
	}
	index, known := all.typeOf[p.Type]
	if known {
		return index
	}
	index = b.addType(b.describeType(p.Type))
	all.typeOf[p.Type] = index
	if p.Type.Body != nil {
		all.bodied = append(all.bodied, bodiedType{index: index, source: p.Type, src: p.Src})
	}
	return index
}

func (b *Builder) describeType(t *steel.Type) itemType {
	sets := append([]steel.Set{sizesOf(t)}, makeupSets(t.Makeup)...)
	described := itemType{
		Kind:     kindOf(t.Class),
		Layer:    t.Class.Look().Group,
		Colour:   hexOf(t.Class.Look().Colour),
		Section:  t.Name,
		Material: cmp.Or(t.Grade, t.Makeup.Grade()),
		Shape:    none,
		Sets:     b.setsOf(t.Data, sets...),
	}
	if t.Body == nil {
		for _, p := range t.Axis {
			described.Axis = append(described.Axis, narrow(p.Scale(b.units.Length)))
		}
	}
	return described
}

// kindNames has the classes that people do not call by their family.
var kindNames = map[steel.Class]string{
	steel.Brace: "Brace", steel.Bolt: "Bolt", steel.Stud: "Stud", steel.Screw: "Screw", steel.Nail: "Nail",
	steel.Pin: "Pin", steel.Fastener: "Fastener", steel.Weld: "Weld", steel.Glue: "Glue", steel.Grout: "Grout",
}

func kindOf(class steel.Class) string { return cmp.Or(kindNames[class], class.Family) }

// hexOf spells a colour as CSS does.
func hexOf(colour steel.Colour) string {
	var channels [3]byte
	for n, channel := range colour {
		channels[n] = byte(math.Round(channel * math.MaxUint8))
	}
	return fmt.Sprintf("#%x", channels)
}
