package task

import (
	"bytes"
	"cmp"
	"io"
	"slices"

	"github.com/cis2ifc/cis2ifc/pkg/internal/assume"
	"github.com/cis2ifc/cis2ifc/pkg/internal/cis2"
	"github.com/cis2ifc/cis2ifc/pkg/internal/cis2/physical"
	"github.com/cis2ifc/cis2ifc/pkg/internal/command"
	"github.com/cis2ifc/cis2ifc/pkg/internal/pipeline"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
	"github.com/cis2ifc/cis2ifc/pkg/internal/viewer"
)

// translation is what a run of cis2ifc gives besides its IFC file.
type translation struct {
	summary bytes.Buffer // the last stage's messages
	report  bytes.Buffer
	unknown bytes.Buffer // the blank table of the unknown sections
	relied  map[*assume.Convention]int
}

// translate packs the model from the stream that json2step reads, so the viewer has the notes of every stage before.
func translate(request Request, host Host) Reply {
	var t translation
	c := newCall(pipeline.WholeStreamTool(), request, host)
	if request.Check {
		c.flags = append(c.flags, flag{name: "check"})
	}
	c.capture("report", io.MultiWriter(&t.report, host.Create(Report, c.stem+"-report.json")))
	c.capture("unknown-sections", io.MultiWriter(&t.unknown, host.Create(Unknown, c.stem+"-sections.csv")))

	packing := command.Phase("making the view", alongside(t.pack, host.Create(Packed, c.stem)))
	stagesOf := c.tool.Stages
	c.tool.Stages = func(job command.Job) []command.Stage {
		stages := stagesOf(job)
		last := len(stages) - 1
		stages[last] = overheard(stages[last], &t.summary)
		return slices.Insert(stages, last, packing)
	}

	reply := c.run(Result, string(Translate))
	if !reply.Failed {
		reply.Account = t.account(request)
	}
	return reply
}

// pack is the stage that writes the packed model.
func (t *translation) pack(in io.Reader, out io.Writer, log *note.Log) error {
	packed, err := viewer.Read(in, physical.Options{Segments: cis2.DefaultSegments}, log)
	if err != nil {
		return err
	}
	t.relied = packed.Model().Relied
	return packed.WriteModel(out)
}

// alongside returns a stage that forwards its input, and gives it to another stage too. That one says nothing, since
// the mappers have said the same.
func alongside(side command.Stage, sideOut io.Writer) command.Stage {
	return func(in io.Reader, out io.Writer, _ *note.Log) error {
		reader, writer := io.Pipe()
		sideFault := make(chan error, 1)
		go func() {
			err := side(reader, sideOut, &note.Log{})
			reader.CloseWithError(err)
			sideFault <- err
		}()
		_, err := io.Copy(io.MultiWriter(out, writer), in)
		writer.CloseWithError(err)
		return cmp.Or(err, <-sideFault)
	}
}

// overheard returns a stage whose messages also go to a listener.
func overheard(stage command.Stage, listener io.Writer) command.Stage {
	return func(in io.Reader, out io.Writer, log *note.Log) error {
		log.Out = io.MultiWriter(log.Out, listener)
		return stage(in, out, log)
	}
}
