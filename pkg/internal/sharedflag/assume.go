package sharedflag

import (
	"errors"
	"fmt"
	"strings"

	"github.com/cis2ifc/cis2ifc/pkg/internal/assume"
	"github.com/cis2ifc/cis2ifc/pkg/internal/command"
)

// Assume returns --assume, which adds to the choices. It takes "auto" too, and sets applyBest, unless that is nil.
func Assume(chosen assume.Choices, applyBest *bool) command.Flag {
	const auto = string(assume.Auto)
	flag := command.Repeated{
		Name:  "assume",
		Usage: "`KEY=VALUE` overrules a guess at the file's meaning (plane-side=reversed); help lists the keys",
		Words: assume.Spellings(),
		Help:  assume.Help(),
	}
	if applyBest != nil {
		flag.Usage += ", and auto takes the values that fit the model decisively better"
		flag.Words = append(flag.Words, auto)
	}
	flag.Add = func(text string) error {
		if !strings.EqualFold(strings.TrimSpace(text), auto) {
			return addChoice(chosen, text)
		}
		if applyBest == nil {
			return errors.New("--assume auto goes with cis2ifc; in a pipeline, add cis2-check --apply")
		}
		*applyBest = true
		return nil
	}
	return flag
}

func addChoice(chosen assume.Choices, text string) error {
	choice, err := assume.Parse(text)
	if err != nil {
		return fmt.Errorf("--assume: %w", err)
	}
	if earlier, isChosen := chosen[choice.Convention]; isChosen && earlier != choice.Value {
		return fmt.Errorf("--assume gives %s two values, %s and %s", choice.Convention.Key, earlier, choice.Value)
	}
	chosen[choice.Convention] = choice.Value
	return nil
}
