package steel

// AssemblyKind is what an assembly is as a whole.
type AssemblyKind uint8

// The kinds. The zero kind is not stated.
const (
	Truss AssemblyKind = iota + 1
	Girder
	Arch
	RigidFrame
	BracedFrame
	Grillage
)

// isPart tells steel that is cut from stock from what joins it.
func (t *Type) isPart() bool { return !t.Class.IsFastener() && !t.Class.IsBond() }

// MainPart returns the type of an assembly's first part, or nil if it has none.
func (p *Product) MainPart() *Type {
	if p.Type != nil && p.Type.isPart() {
		return p.Type
	}
	for _, child := range p.Children {
		if main := child.MainPart(); main != nil {
			return main
		}
	}
	return nil
}

// WeightOfParts adds up the net weights of the parts at any depth, without bolts and welds. It is not known if that
// of any part is not.
func (p *Product) WeightOfParts() (weight float64, known bool) {
	if p.Type != nil && p.Type.isPart() {
		return p.Type.Quantities.NetWeight, p.Type.Quantities.NetWeight > 0
	}
	for _, child := range p.Children {
		own, known := child.WeightOfParts()
		if !known {
			return 0, false
		}
		weight += own
	}
	return weight, true
}
