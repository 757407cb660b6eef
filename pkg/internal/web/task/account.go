package task

import (
	"encoding/json"
	"regexp"
	"slices"
	"strings"

	"github.com/cis2ifc/cis2ifc/pkg/internal/assume"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
)

// Account is what the page tells of a translation.
type Account struct {
	Summary     []string         `json:"summary,omitempty"`
	Warnings    int              `json:"warnings"`
	Guesses     int              `json:"guesses"`
	Unknown     []UnknownSection `json:"unknown,omitempty"`
	Conventions []Convention     `json:"conventions,omitempty"`
}

// Convention is a question that bears on the model, and what is known of its answer.
type Convention struct {
	Key      string    `json:"key"`
	Subject  string    `json:"subject"`
	Readings []Reading `json:"readings"` // the default first
	Standing Standing  `json:"standing"`
	Better   string    `json:"better,omitempty"`   // the value that the check advises
	Evidence string    `json:"evidence,omitempty"` // what the check says of it
}

// Reading is a value of a convention.
type Reading struct {
	Value string `json:"value"`
	Means string `json:"means"`
}

// Standing is how sure the value in use is.
type Standing string

// The standings. The check's verdict comes before the others.
const (
	Doubtful  Standing = "doubtful"
	Confirmed Standing = "confirmed"
	Chosen    Standing = "chosen"
	Guessed   Standing = "guess"
	Usual     Standing = "usual"
)

func (t *translation) account(request Request) *Account {
	var report struct{ Notes []*note.Note }
	_ = json.Unmarshal(t.report.Bytes(), &report) // json2step has just written it.
	account := &Account{
		Summary:  summaryOf(t.summary.String()),
		Warnings: len(note.OfLevel(report.Notes, note.Warning)),
		Guesses:  len(note.OfLevel(report.Notes, note.Guess)),
		Unknown:  unknownSections(t.unknown.Bytes()),
	}
	for _, subject := range assume.Subjects {
		for _, c := range subject.Conventions {
			_, isChosen := request.Assume[c.Key]
			if isChosen || t.relied[c] > 0 || isNoted(c, report.Notes) {
				account.Conventions = append(account.Conventions, describe(c, subject, isChosen, report.Notes))
			}
		}
	}
	return account
}

// aboutNotes matches the lines of a summary that tell of notes, which the viewer lists in full.
var aboutNotes = regexp.MustCompile(`^(assumed|warnings?|advice): |^\d+ more `)

func summaryOf(messages string) []string {
	var summary []string
	for line := range strings.Lines(messages) {
		_, text, _ := strings.Cut(strings.TrimSpace(line), ": ") // The tool's name goes first.
		if !aboutNotes.MatchString(text) {
			summary = append(summary, text)
		}
	}
	return summary
}

// isNoted reports whether a note offers another value of a convention. So one that only the normalizer or a mapper
// relies on is found too.
func isNoted(c *assume.Convention, notes []*note.Note) bool {
	offer := "--assume " + c.Key + "="
	return slices.ContainsFunc(notes, func(n *note.Note) bool { return strings.Contains(n.Message, offer) })
}

func describe(c *assume.Convention, subject *assume.Subject, isChosen bool, notes []*note.Note) Convention {
	told := Convention{Key: c.Key, Subject: subject.Title, Standing: Usual}
	for _, reading := range c.Readings {
		told.Readings = append(told.Readings, Reading{Value: string(reading.Value), Means: reading.Means})
	}
	if isChosen {
		told.Standing = Chosen
	} else if c.Guess != (note.Code{}) {
		told.Standing = Guessed
	}
	for _, n := range notes {
		value, isVerdict := strings.CutPrefix(n.Assume, c.Key+"=")
		switch {
		case isVerdict && n.Code == note.AssumptionDoubtful.Name:
			told.Standing = Doubtful
			told.Better = value
			told.Evidence = evidenceOf(n)
		case isVerdict && n.Code == note.AssumptionConfirmed.Name:
			told.Standing = Confirmed
			told.Evidence = evidenceOf(n)
		}
	}
	return told
}

// evidenceOf returns what follows the last colon of a verdict, without the flag and its meaning that come before.
func evidenceOf(verdict *note.Note) string {
	parts := strings.Split(verdict.Message, ": ")
	return parts[len(parts)-1]
}
