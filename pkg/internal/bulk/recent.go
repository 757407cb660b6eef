package bulk

// RecentSlots is the size of a table that remembers the record types last met, which spares hashing the name of nearly
// every record. It is several times the number of types in a usual file, so that few share a slot.
const RecentSlots = 512

// RecentSlot is a hash of a name's length and of two of its letters. The name is not empty.
func RecentSlot(name string) int {
	const slotsPerLength = 8 // spreads names of up to 64 letters over all slots
	last, middle := name[len(name)-1], name[len(name)/2]
	return (len(name)*slotsPerLength + int(last) + int(middle)) % RecentSlots
}
