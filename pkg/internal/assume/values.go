package assume

// The values that say which way round something is.
const (
	Standard Value = "standard"
	Swapped  Value = "swapped"
	Reversed Value = "reversed"
	Inverted Value = "inverted"
	Same     Value = "same"
)

// The values that name axes, or their order.
const (
	AlongX  Value = "x"
	AlongY  Value = "y"
	AlongZ  Value = "z"
	PlusX   Value = "plus-x"
	MinusX  Value = "minus-x"
	XY      Value = "xy"
	XZ      Value = "xz"
	YZ      Value = "yz"
	ZY      Value = "zy"
	XYZ     Value = "xyz"
	ZYX     Value = "zyx"
	Normal  Value = "normal"
	InPlane Value = "in-plane"
	Global  Value = "global"
	Local   Value = "local"
	SAP2000 Value = "sap2000"
)

// The values that say what a place or a size is measured from.
const (
	Centred  Value = "centred"
	Centres  Value = "centres"
	Centroid Value = "centroid"
	Corner   Value = "corner"
	End      Value = "end"
	Far      Value = "far"
	Near     Value = "near"
	Overall  Value = "overall"
	Post     Value = "post"
	Skew     Value = "skew"
	Uncut    Value = "uncut"
)

// The values that say whether something counts, or what decides.
const (
	Auto     Value = "auto"
	Added    Value = "added"
	Axis     Value = "axis"
	Applied  Value = "applied"
	Ignored  Value = "ignored"
	Stated   Value = "stated"
	Material Value = "material"
	Trace    Value = "trace"
	Moves    Value = "moves"
	Stays    Value = "stays"
	Merged   Value = "merged"
	Separate Value = "separate"
	Through  Value = "through"
	Kept     Value = "kept"
	One      Value = "one"
	Every    Value = "all"
	IFC4     Value = "ifc4"
	Slope60  Value = "60"
	Slope45  Value = "45"
)

// The values that are states of a freedom.
const (
	Free    Value = "free"
	Fixed   Value = "fixed"
	Unknown Value = "unknown"
)

// The values that are units.
const (
	Source          Value = "source"
	Millimetre      Value = "mm"
	Metre           Value = "m"
	Inch            Value = "in"
	Foot            Value = "ft"
	NewtonMetre     Value = "n-m"
	KilonewtonMetre Value = "kn-m"
	KipInch         Value = "kip-in"
	Radian          Value = "radian"
	Degree          Value = "degree"
)
