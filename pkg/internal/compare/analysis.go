package compare

import "github.com/cis2ifc/cis2ifc/pkg/internal/steel"

// Carrier returns the node or the member that an item is, or that it loads. It is zero for any other item.
func (i *Item) Carrier() steel.Carrier {
	if i.load != nil {
		return i.load.On
	}
	return steel.Carrier{Node: i.node, Member: i.member}
}
