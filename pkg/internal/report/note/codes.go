package note

// Code is a kind of note. Its name is stable, and docs/notes.md lists it.
type Code struct {
	Name  string
	Level Level
}

// Reading and normalizing.
var (
	SyntaxSkipped    = Code{"syntax-skipped", Warning}
	Truncated        = Code{"truncated", Warning}
	SyntaxMended     = Code{"syntax-mended", Warning}
	OutsideModel     = Code{"outside-model", Warning}
	SignatureDropped = Code{"signature-dropped", Warning}
	TextMalformed    = Code{"text-malformed", Warning}
	BackslashesBare  = Code{"backslashes-bare", Guess}
	TimeUnread       = Code{"time-unread", Guess}
	ProjectUnnamed   = Code{"project-unnamed", Guess}
	EncodingGuessed  = Code{"encoding-guessed", Guess}
	EntityUnknown    = Code{"entity-unknown", Warning}
	Incremental      = Code{"incremental", Warning}
	IDRepeated       = Code{"id-repeated", Warning}
	AttributeCount   = Code{"attribute-count", Warning}
	SupertypeMissing = Code{"supertype-missing", Info}
	RequiredUnset    = Code{"required-unset", Info}
	ValueInvalid     = Code{"value-invalid", Warning}
	UnitMissing      = Code{"unit-missing", Warning}
	UnitInferred     = Code{"unit-inferred", Guess}
	SectionUnknown   = Code{"section-unknown", Warning}
	SectionFromName  = Code{"section-from-name", Guess}
	SectionNameDoubt = Code{"section-name-doubtful", Warning}
	WeldSizeFromText = Code{"weld-size-from-text", Guess}
)

// Checking.
var (
	AssumptionDoubtful  = Code{"assumption-doubtful", Warning}
	AssumptionApplied   = Code{"assumption-applied", Guess}
	AssumptionConfirmed = Code{"assumption-confirmed", Info}
	AssumptionOpen      = Code{"assumption-open", Info}
	Duplicate           = Code{"duplicate", Warning}
	Clash               = Code{"clash", Warning}
	Floating            = Code{"floating", Warning}
	BoltMisses          = Code{"bolt-misses", Warning}
	WeldMisses          = Code{"weld-misses", Warning}
	MassDiffers         = Code{"mass-differs", Warning}
	Unbalanced          = Code{"unbalanced", Warning}
	Unchecked           = Code{"unchecked", Info}
	Unsupported         = Code{"unsupported", Warning}
)

// Mapping.
var (
	AssumptionChosen = Code{"assumption-chosen", Info}
	Renumbered       = Code{"renumbered", Info}
	ObjectFailed     = Code{"object-failed", Warning}
	AttributeIgnored = Code{"attribute-ignored", Warning}
	AttributeDropped = Code{"attribute-dropped", Info}
	InstanceIgnored  = Code{"instance-ignored", Warning}
	GUIDUnused       = Code{"guid-unused", Warning}
	DataFailed       = Code{"data-failed", Warning}
	TextShortened    = Code{"text-shortened", Warning}
	GUIDReplaced     = Code{"guid-replaced", Warning}
	SectionDoubtful  = Code{"section-doubtful", Warning}
	SectionPlacement = Code{"section-placement", Guess}
	SectionAxes      = Code{"section-axes-swapped", Guess}
	SectionComputed  = Code{"section-computed", Guess}
	PartPlacement    = Code{"part-placement", Guess}
	SteelMerged      = Code{"steel-merged", Guess}
	FromMember       = Code{"from-member", Guess}
	PartShape        = Code{"part-shape", Guess}
	FlatPoints       = Code{"flat-points", Guess}
	OutlineMended    = Code{"outline-mended", Guess}
	ShapeDoubtful    = Code{"shape-doubtful", Warning}
	NoBody           = Code{"no-body", Warning}
	CutMeaning       = Code{"cut-meaning", Guess}
	CutDoubtful      = Code{"cut-doubtful", Warning}
	FeatureAsData    = Code{"feature-as-data", Info}
	FastenerSizes    = Code{"fastener-sizes", Guess}
	DensityAssumed   = Code{"density-assumed", Guess}
	SolidUnfinished  = Code{"solid-unfinished", Warning}
	GridCompleted    = Code{"grid-completed", Info}
	AnalysisMeaning  = Code{"analysis-meaning", Guess}
	AnalysisInexact  = Code{"analysis-inexact", Warning}
	AnalysisAsData   = Code{"analysis-as-data", Warning}
	GroupEmpty       = Code{"group-empty", Info}
	MapOrigin        = Code{"map-origin", Guess}
	MapUnknown       = Code{"map-unknown", Info}
	OutsideView      = Code{"outside-view", Info}
	Pruned           = Code{"pruned", Info}
)
