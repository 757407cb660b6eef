package note

// advice says, for the warnings of a code, what they mean for the model and what the user can do.
var advice = map[Code]string{
	SyntaxSkipped:      "whatever these instances described is missing; export the model again if you can",
	Truncated:          "the end of the model is missing; copy or export the file again",
	EntityUnknown:      "whatever this stands for is missing; compare the result with the exporting program",
	Incremental:        "parts that did not change may be missing",
	IDRepeated:         "whatever uses these numbers is missing; export the model again",
	AttributeCount:     "the file may be of another edition than LPM/6; check these objects against the drawings",
	ValueInvalid:       "what needs this value is left out or has no body; correct it in the exporting program",
	UnitMissing:        "the material lacks this value in the IFC",
	SectionUnknown:     "give the size: --unknown-sections own.csv writes a table to fill in, for --sections own.csv",
	SectionNameDoubt:   "these members may have the wrong size; a row in a --sections table settles it",
	ObjectFailed:       "it is not in the result; correct it in the exporting program, or add it by hand",
	AttributeIgnored:   "the result may differ from the source here; check these objects against the drawings",
	InstanceIgnored:    "the result may lack this; check it against the drawings",
	GUIDUnused:         "other files that refer to these GUIDs will not find them; the steel is not affected",
	DataFailed:         "the steel is there, but some of its data is not",
	TextShortened:      "the name is shorter in the IFC than in the source",
	GUIDReplaced:       "other files that refer to these GUIDs will not find them; the steel is not affected",
	SectionDoubtful:    "check the size and position of these members against the drawings",
	ShapeDoubtful:      "check the shape of these parts against the drawings",
	NoBody:             "it keeps its mark, place and data, but is not drawn and has no weight",
	CutDoubtful:        "check these parts before you cut steel from them; --check tests other readings of the cuts",
	SolidUnfinished:    "a viewer may draw this part wrongly, and its net weight may be missing",
	AnalysisInexact:    "a solver may find other forces than the source's program; check this before you rely on them",
	AssumptionDoubtful: "look at a few of these parts, then run again with that --assume, or with --assume auto",
	Duplicate:          "each is drawn and weighed twice; delete one in the exporting program",
	Clash:              "check these against the drawings; a cope may be missing, or a part out of place",
	Floating:           "check these against the drawings; the part or its connection may be out of place",
	BoltMisses:         "check these against the drawings; a hole may be missing, or meant to be drilled on site",
	WeldMisses:         "check these against the drawings; the weld or its part may be out of place",
	MassDiffers:        "check the section, the length and the units of these parts",
	Unbalanced:         "a load may be missing from the file, or the results may be of an earlier analysis",
	Unsupported:        "a solver will find this structure unstable; look for a lost support or unjoined nodes",
	AnalysisAsData:     "a solver that reads the IFC will not see this; add it there by hand",
}

// AdviceOn returns what a warning means for the model and what to do, or "".
func AdviceOn(n *Note) string { return advice[Code{n.Code, n.Level}] }
