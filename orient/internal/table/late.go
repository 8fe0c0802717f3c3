package table

import "slices"

// LateNames returns those names in the last line that have no column, if they may name an orientation.
// Lines that name their own values may start to give one at any time.
func (f *Format) LateNames() (names []string) {
	for _, p := range f.scratch {
		if _, known := f.slots[p.name]; !known {
			names = append(names, p.name)
		}
	}
	if len(names) < 3 || f.Names == nil || !namesOrientation(names, false) {
		return nil
	}
	return names
}

// AddColumns gives a column to each of some names, in a format whose lines name their own values.
func (f *Format) AddColumns(names []string) {
	for _, name := range names {
		if _, known := f.slots[name]; !known {
			f.slots[name] = f.Width
			f.Names, f.Width = append(slices.Clip(f.Names), name), f.Width+1
		}
	}
}
