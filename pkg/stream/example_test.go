package stream_test

import (
	"fmt"
	"log"
	"os"
	"strings"

	"github.com/cis2ifc/cis2ifc/pkg/stream"
)

const twoParts = `{"type":"@header","stream":1,"units":{"length":"mm"},"max_id":2}
{"id":1,"type":"part","attrs":{"item_name":"B1","item_description":"draft"}}
{"id":2,"type":"part","attrs":{"item_name":""}}
{"type":"@end"}
`

// This filter unsets an attribute, and warns of parts that have no name.
func ExampleFilter() {
	err := stream.Filter(strings.NewReader(twoParts), os.Stdout, func(r *stream.Record) error {
		if r.Get("attrs.item_name").Str == "" {
			unnamed := stream.Note{Level: stream.Warning, Code: "unnamed", Src: r.ID(), Message: "it has no name"}
			r.Insert(unnamed.Record())
		}
		return r.Delete("attrs.item_description")
	})
	if err != nil {
		log.Fatal(err)
	}
	// Output:
	// {"type":"@header","stream":1,"units":{"length":"mm"},"max_id":2}
	// {"id":1,"type":"part","attrs":{"item_name":"B1"}}
	// {"id":2,"type":"part","attrs":{"item_name":""}}
	// {"type":"@note","level":"warning","code":"unnamed","src":2,"count":1,"message":"it has no name"}
	// {"type":"@end"}
}

func ExampleReader() {
	reader, err := stream.NewReader(strings.NewReader(twoParts))
	if err != nil {
		log.Fatal(err)
	}
	var ids []int64
	for r := reader.Next(); r != nil; r = reader.Next() {
		ids = append(ids, r.ID())
	}
	if err := reader.Err(); err != nil {
		log.Fatal(err)
	}
	fmt.Println(ids, reader.Header().Normalized(), reader.Header().Get("units.length"))
	// Output: [1 2] true mm
}

func ExampleWriter() {
	writer := stream.NewWriter(os.Stdout, stream.NewHeader("IFC4").With("made_by", "me"))
	point, err := stream.Parse("{\"id\":1,\"type\":\"IfcCartesianPoint\",\n\"attrs\":{}}")
	if err == nil {
		err = point.Set("attrs.Coordinates", []float64{0, 2.5})
	}
	if err == nil {
		err = writer.Write(point)
	}
	if err == nil {
		err = writer.End()
	}
	if err != nil {
		log.Fatal(err)
	}
	// Output:
	// {"type":"@header","stream":1,"schema":"IFC4","made_by":"me"}
	// {"id":1,"type":"IfcCartesianPoint", "attrs":{"Coordinates":[0,2.5]}}
	// {"type":"@end"}
}
