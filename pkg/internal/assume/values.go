package assume

// The values that several conventions have.
const (
	Standard Value = "standard"
	Swapped  Value = "swapped"
	Reversed Value = "reversed"
	Inverted Value = "inverted"
	Centred  Value = "centred"
	Global   Value = "global"
	Local    Value = "local"
	SAP2000  Value = "sap2000"
	AlongY   Value = "y"
	AlongZ   Value = "z"
	PlusX    Value = "plus-x"
	MinusX   Value = "minus-x"
)

// The values of one convention each.
const (
	Moves Value = "moves"
	Stays Value = "stays"
	Auto  Value = "auto"
)
