package steel

// Measure is what a property's value is. The values are buildingSMART's names, since the GUIDs of types and sets are
// derived from them; code outside the IFC writer uses only these constants.
type Measure string

// The measures.
const (
	AccelerationMeasure                Measure = "IfcAccelerationMeasure"
	AngularVelocityMeasure             Measure = "IfcAngularVelocityMeasure"
	AreaMeasure                        Measure = "IfcAreaMeasure"
	Boolean                            Measure = "IfcBoolean"
	CountMeasure                       Measure = "IfcCountMeasure"
	ForceMeasure                       Measure = "IfcForceMeasure"
	FrequencyMeasure                   Measure = "IfcFrequencyMeasure"
	Identifier                         Measure = "IfcIdentifier"
	Integer                            Measure = "IfcInteger"
	LengthMeasure                      Measure = "IfcLengthMeasure"
	LinearForceMeasure                 Measure = "IfcLinearForceMeasure"
	LinearStiffnessMeasure             Measure = "IfcLinearStiffnessMeasure"
	LinearVelocityMeasure              Measure = "IfcLinearVelocityMeasure"
	MassDensityMeasure                 Measure = "IfcMassDensityMeasure"
	MassMeasure                        Measure = "IfcMassMeasure"
	MassPerLengthMeasure               Measure = "IfcMassPerLengthMeasure"
	ModulusOfElasticityMeasure         Measure = "IfcModulusOfElasticityMeasure"
	MomentOfInertiaMeasure             Measure = "IfcMomentOfInertiaMeasure"
	PlaneAngleMeasure                  Measure = "IfcPlaneAngleMeasure"
	PositiveLengthMeasure              Measure = "IfcPositiveLengthMeasure"
	PositiveRatioMeasure               Measure = "IfcPositiveRatioMeasure"
	PressureMeasure                    Measure = "IfcPressureMeasure"
	RatioMeasure                       Measure = "IfcRatioMeasure"
	Real                               Measure = "IfcReal"
	RotationalStiffnessMeasure         Measure = "IfcRotationalStiffnessMeasure"
	SectionModulusMeasure              Measure = "IfcSectionModulusMeasure"
	TemperatureGradientMeasure         Measure = "IfcTemperatureGradientMeasure"
	ThermalExpansionCoefficientMeasure Measure = "IfcThermalExpansionCoefficientMeasure"
	ThermodynamicTemperatureMeasure    Measure = "IfcThermodynamicTemperatureMeasure"
	TimeMeasure                        Measure = "IfcTimeMeasure"
	TorqueMeasure                      Measure = "IfcTorqueMeasure"
	VolumeMeasure                      Measure = "IfcVolumeMeasure"
	WarpingConstantMeasure             Measure = "IfcWarpingConstantMeasure"
)
