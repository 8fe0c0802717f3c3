package shell

import (
	"cmp"
	"slices"
	"strings"

	"github.com/gimbal/gimbal/ui/internal/host"
	"github.com/gimbal/gimbal/ui/internal/jobs"
)

// A listing is the entries of one folder, read in the background and narrowed by a filter.
type listing struct {
	path    string
	loading bool
	problem error
	all     []host.Entry
	filter  string
	matches []host.Entry
}

// show lists a folder, unless it is the one that is listed already.
func (l *listing) show(path, filter string, files host.Files, jobs *jobs.Runner) {
	if path == l.path {
		l.narrow(filter)
		return
	}
	*l = listing{path: path, filter: filter, loading: true}
	jobs.Run(func() func() {
		entries, err := files.List(path)
		slices.SortFunc(entries, inOrder)
		return func() {
			if l.path == path {
				l.all, l.problem, l.loading = entries, err, false
				l.narrow(l.filter)
			}
		}
	})
}

func inOrder(a, b host.Entry) int {
	if a.Folder != b.Folder {
		if a.Folder {
			return -1
		}
		return 1
	}
	return cmp.Or(cmp.Compare(strings.ToLower(a.Name), strings.ToLower(b.Name)), cmp.Compare(a.Name, b.Name))
}

// narrow keeps the entries whose names hold every word of a filter, and puts first those that start with it. A * separates
// words as a space does. Hidden files show only if the filter starts with a dot.
func (l *listing) narrow(filter string) {
	l.filter = filter
	filter = strings.ToLower(filter)
	words := strings.Fields(strings.ReplaceAll(filter, "*", " "))
	var starting, holding []host.Entry
	for _, entry := range l.all {
		name := strings.ToLower(entry.Name)
		starts := strings.HasPrefix(name, filter)
		switch {
		case strings.HasPrefix(name, ".") && (filter == "" || !starts):
		case starts:
			starting = append(starting, entry)
		case !slices.ContainsFunc(words, func(word string) bool { return !strings.Contains(name, word) }):
			holding = append(holding, entry)
		}
	}
	l.matches = slices.Concat(starting, holding)
}
