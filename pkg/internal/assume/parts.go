package assume

var parts = &Subject{Title: "Parts"}

// The conventions of parts and their places.
var (
	SheetThickness = parts.established("sheet-thickness", Fit,
		Reading{Centred, "a plate's thickness is centred on its outline"},
		Reading{PlusX, "a plate fills x from 0 to its thickness"},
		Reading{MinusX, "a plate fills x from minus its thickness to 0"})
)
