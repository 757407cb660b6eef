package check

import (
	"fmt"
	"strings"

	"github.com/cis2ifc/cis2ifc/pkg/internal/assume"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
	"github.com/cis2ifc/cis2ifc/pkg/internal/stage/check/trial"
)

// verdicts notes what the trials have shown, and returns the choices to apply.
func (s speaker) verdicts(all []trial.Verdict, byUser assume.Choices, options Options) (applied []assume.Choice) {
	var confirmed, open []string
	for _, v := range all {
		_, isUsers := byUser[v.Choice.Convention]
		switch {
		case v.Outcome == trial.Confirmed:
			s.verdict(note.AssumptionConfirmed, v, "%s fits best: %s", v.Choice, s.evidence(v, "otherwise"))
			confirmed = append(confirmed, v.Choice.String())
		case v.Outcome == trial.Beaten && options.Apply && !isUsers:
			said := s.verdict(note.AssumptionApplied, v, "the model is read with --assume %s (%s), since %s",
				v.Choice, v.Choice.Convention.Means(v.Choice.Value), s.evidence(v, "without it"))
			s.log.Say("%s", said)
			applied = append(applied, v.Choice)
		case v.Outcome == trial.Beaten:
			s.verdict(note.AssumptionDoubtful, v, "--assume %s fits decisively better (%s): %s",
				v.Choice, v.Choice.Convention.Means(v.Choice.Value), s.evidence(v, "now"))
		case v.Outcome == trial.NotTried:
			s.verdict(note.AssumptionOpen, v, "the forces balance with %s, and no other value is tried", v.Choice)
		default:
			s.verdict(note.AssumptionOpen, v, "the file cannot tell whether %s is right, so it stays", v.Choice)
			open = append(open, v.Choice.Convention.Key)
		}
	}
	if len(confirmed) > 0 {
		s.log.Say("the model confirms %s", strings.Join(confirmed, ", "))
	}
	if len(open) > 0 {
		s.log.Say("the file cannot tell about %s", strings.Join(open, ", "))
	}
	return applied
}

func (s speaker) verdict(code note.Code, v trial.Verdict, format string, args ...any) *note.Note {
	said := &note.Note{Level: code.Level, Code: code.Name, Count: 1, Message: fmt.Sprintf(format, args...)}
	said.Assume = v.Choice.String()
	s.log.Put(said)
	return said
}

// evidence says what tells a verdict's two readings apart. against names the one that loses.
func (s speaker) evidence(v trial.Verdict, against string) string {
	with, without := v.With, v.Without
	var fact, other string
	switch v.Kind {
	case trial.Bolts:
		through := "the steel"
		if with.HasHoles {
			through = "their holes"
		}
		fact = fmt.Sprintf("%d of %d bolts then pass through %s", with.SoundBolts, with.Bolts, through)
		other = fmt.Sprint(without.SoundBolts)
	case trial.Balances:
		fact = fmt.Sprintf("%d of %d sums of forces then balance", with.Balanced, with.Sums)
		other = fmt.Sprint(without.Balanced)
	case trial.Overlaps:
		fact = "overlaps then number " + fmt.Sprint(with.Overlapping)
		other = fmt.Sprint(without.Overlapping)
	default:
		fact = "parts then lie flat on each other over " + s.area(with.Contact)
		other = s.area(without.Contact)
	}
	if with.IsSample {
		fact = "in a sample, " + fact
	}
	return fmt.Sprintf("%s, against %s %s", fact, other, against)
}
