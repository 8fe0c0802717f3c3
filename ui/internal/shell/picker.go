package shell

import (
	"errors"
	"fmt"
	"io/fs"
	"path/filepath"
	"strings"

	"github.com/gimbal/gimbal/ui/internal/host"
	"github.com/gimbal/gimbal/ui/internal/jobs"
	"github.com/gimbal/gimbal/ui/internal/panel"
	"github.com/gimbal/gimbal/ui/internal/prefs"
	"github.com/gimbal/gimbal/ui/internal/widget"
)

// A picker chooses a file to open, or a path to save at. What is typed is a filter, a name or a
// whole path: the list follows any folder that it starts with.
type picker struct {
	*panel.Kit
	preferences *prefs.Preferences
	files       host.Files
	jobs        *jobs.Runner
	close       func()

	title     string
	remark    string // beside the title
	extension string // of the file to save; "" for opening
	take      func(path string)
	places    []host.Place

	folder    string
	typed     widget.Line
	listing   listing
	current   int  // the marked entry, or −1
	chosen    bool // the user has marked it, so it outranks what is typed
	reveal    bool
	problem   error
	replacing string // the path that the user is being asked about
}

func (s *Shell) openPicker(title, extension string, take func(path string)) *picker {
	p := &picker{
		Kit:         s.kit,
		preferences: s.deps.Preferences,
		files:       s.deps.Files,
		jobs:        s.deps.Jobs,
		title:       title,
		extension:   extension,
	}
	p.close = s.closer(p)
	p.take = func(path string) {
		if s.dialog == p { // it may have been closed while the path was being looked at
			p.close()
			s.folder = filepath.Dir(path)
			take(path)
		}
	}
	s.openDialog(p)
	if s.folder == "" {
		s.folder = filepath.Dir(p.files.NewName(""))
	}
	p.enter(s.folder)
	p.jobs.Run(func() func() {
		places := p.files.Places()
		return func() { p.places = places }
	})
	return p
}

// AskOpen has the user choose a file, and opens it.
func (s *Shell) AskOpen() { s.askToOpen("Open", "a log, a lesson or a model", s.OpenPath) }

func (s *Shell) askToOpen(title, remark string, take func(path string)) {
	if page := s.deps.Page; page != nil {
		page.ChooseFile(func(path string) { s.deps.Jobs.Report(func() { take(path) }) })
		return
	}
	s.openPicker(title, "", take).remark = remark
}

// AskFile has the user choose a file for a tab.
func (s *Shell) AskFile(title string, take func(path string)) {
	s.askToOpen(title, "", func(path string) {
		s.Remember(path)
		take(path)
	})
}

// AskPath asks where to save a file, as [export.AskPath] describes.
func (s *Shell) AskPath(what, name string, take func(path string)) {
	extension := filepath.Ext(name)
	if name == extension {
		name = filepath.Base(s.deps.Files.NewName(extension))
	}
	if s.deps.Page != nil { // the browser asks, if its user likes it to
		take(name)
		return
	}
	s.openPicker("Save "+what+" as", extension, take).typed.Set(name, true)
}

func (p *picker) saving() bool { return p.extension != "" }

// text returns what is typed, without the quotes that a file manager puts around a copied path.
func (p *picker) text() string { return strings.Trim(strings.TrimSpace(p.typed.Text()), `"`) }

// enter goes to a folder. The name to save under stays.
func (p *picker) enter(folder string) {
	_, name := filepath.Split(p.text())
	if !p.saving() {
		name = ""
	}
	p.typed.Set(name, p.saving())
	p.folder, p.listing = folder, listing{}
	p.follow()
}

// follow makes the list show the folder and the filter that have been typed.
func (p *picker) follow() {
	folder, filter := filepath.Split(p.text())
	if p.saving() {
		filter = ""
	}
	p.listing.show(p.files.Resolve(p.folder, folder), filter, p.files, p.jobs)
	p.current = 0
	if filter == "" {
		p.current = -1
	}
	p.chosen, p.reveal, p.problem = false, true, nil
}

func (p *picker) mark(index int) {
	p.current = min(max(index, 0), len(p.listing.matches)-1)
	p.chosen, p.reveal = true, true
}

// marked returns the path of the marked entry, or "".
func (p *picker) marked() string {
	if p.current < 0 || p.current >= len(p.listing.matches) {
		return ""
	}
	return filepath.Join(p.listing.path, p.listing.matches[p.current].Name)
}

// submit acts on the entry that the user has marked, or else on what they have typed.
func (p *picker) submit() {
	switch {
	case p.chosen && p.marked() != "":
		p.try(p.marked(), false)
	case p.text() != "":
		p.try(p.files.Resolve(p.folder, p.text()), true)
	}
}

// try looks at a path in the background, and then goes into it, takes it or says why not.
func (p *picker) try(path string, typed bool) {
	p.jobs.Run(func() func() {
		entry, err := p.files.Stat(path)
		switch {
		case err == nil && entry.Folder:
			return func() { p.goInto(path, typed) }
		case p.saving():
			return p.trySaving(path)
		}
		return func() {
			switch {
			case err == nil:
				p.take(path)
			case typed && p.marked() != "": // it was a filter
				p.try(p.marked(), false)
			default:
				p.problem = err
			}
		}
	})
}

func (p *picker) goInto(folder string, typed bool) {
	if typed {
		p.typed.Set("", false)
	}
	p.enter(folder)
}

// trySaving checks a path to save at, which is known not to be a folder. It runs in the background.
func (p *picker) trySaving(path string) (then func()) {
	if !strings.EqualFold(filepath.Ext(path), p.extension) {
		path += p.extension
	}
	entry, err := p.files.Stat(path)
	_, folderErr := p.files.Stat(filepath.Dir(path))
	return func() {
		switch {
		case errors.Is(folderErr, fs.ErrNotExist):
			p.problem = fmt.Errorf("there is no folder %s", filepath.Dir(path))
		case errors.Is(err, fs.ErrNotExist):
			p.take(path)
		case err != nil:
			p.problem = err
		case entry.Folder:
			p.problem = fmt.Errorf("%s is a folder: give another name", entry.Name)
		default:
			p.replacing = path
			p.SetFocus("picker/keep")
		}
	}
}
