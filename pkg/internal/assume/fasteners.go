package assume

var fasteners = &Subject{Title: "Fasteners"}

// The conventions of fasteners.
var (
	BoltAxis = fasteners.established("bolt-axis", Fit,
		Reading{Standard, "a bolt's shank runs along the joint's +x"},
		Reading{Reversed, "a bolt's shank runs along the joint's -x"})
	StudAxis = fasteners.established("stud-axis", Fit,
		Reading{Standard, "a shear stud runs from its welded end along the joint's +x"},
		Reading{Reversed, "a shear stud runs from its welded end along the joint's -x"})
)
