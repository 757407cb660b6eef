package steel

// IsFastener tells a bolt, a stud or another mechanical fastener.
func (c Class) IsFastener() bool { return c.Family == Bolt.Family }

// IsBond tells a weld, glue or grout.
func (c Class) IsBond() bool { return c.Family == Weld.Family }

// Grade returns the name of the material, or "".
func (m Makeup) Grade() string {
	if m.Material == nil {
		return ""
	}
	return m.Material.Name
}

// Find returns the first property of a name in any set, or an empty one.
func (d *Data) Find(name string) Property {
	for _, set := range d.Sets {
		for _, p := range set.Properties {
			if p.Name == name {
				return p
			}
		}
	}
	return Property{}
}

// JoinedAt returns where a bolt or a weld is put in: "shop", "site" or "".
func (p *Product) JoinedAt() string { return p.Data.Find("PlaceOfAssembly").Text }
