package viewer

// Change is a part that differs between two exports.
type Change struct {
	Change string `json:"change"` // added, removed, moved or changed
	What   string `json:"what,omitempty"`
	Item   int    `json:"item"`
	Former int    `json:"former"` // the item that shows it as it was, or none
}
