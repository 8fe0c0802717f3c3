package shell

import (
	"fmt"
	"image/color"
	"path/filepath"

	"github.com/gimbal/gimbal/ui/internal/host"
	"github.com/gimbal/gimbal/ui/internal/panel"
	"github.com/gimbal/gimbal/ui/internal/widget"
)

func (p *picker) dialogSpec() dialogSpec {
	return dialogSpec{title: p.title, remark: p.remark, width: 860, height: 580}
}

func (p *picker) layOut(area widget.Rect) {
	area.Top(panel.Gap)
	foot := dialogFoot(p.Kit, &area, p.problem)
	places := cutPlaces(&area)
	asking := p.replacing != ""
	p.Modal(asking, func() {
		p.folderRow(panel.Control(&area))
		p.box(area.Top(32))
		area.Top(6)
		p.entries(area)
		p.Scroll("picker/places", places, 0, p.shortcuts)
	})
	if asking {
		p.askToReplace(foot)
		return
	}
	verb := "Open"
	if p.saving() {
		verb = "Save"
	}
	if confirmOrCancel(p.Kit, &foot, "picker/take", verb, p.close) {
		p.submit()
	}
	p.Text(foot, panel.Count(len(p.listing.matches), "item"), p.Muted())
}

// cutPlaces cuts the room for the shortcuts from beside the list of files, or from under it if the dialog is narrow.
func cutPlaces(area *widget.Rect) widget.Rect {
	const leastForTwoColumns = 480
	if area.W < leastForTwoColumns {
		places := area.Bottom(0.3 * area.H)
		area.Bottom(panel.Gap)
		return places
	}
	places := area.Left(190)
	area.Left(2 * panel.Gap)
	return places
}

func (p *picker) folderRow(row widget.Rect) {
	if p.IconButton("picker/up", row.Left(30), widget.UpIcon, "The folder above (Backspace)") {
		p.enter(filepath.Dir(p.listing.path))
	}
	row.Left(4)
	path := []rune(p.listing.path)
	for len(path) > 2 && p.Width(string(path), panel.Bold) > row.W { // its end says the most
		path = append([]rune{'…'}, path[max(2, len(path)-200):]...)
	}
	p.Text(row, string(path), panel.Bold)
}

func (p *picker) box(r widget.Rect) {
	const page = 10
	before := p.typed.Text()
	step := p.TakeUpOrDown()
	switch {
	case step != 0:
		p.mark(p.current + step)
	case p.Take(widget.PageDown):
		p.mark(p.current + page)
	case p.Take(widget.PageUp):
		p.mark(p.current - page)
	case before == "" && p.Take(widget.Backspace):
		p.enter(filepath.Dir(p.listing.path))
	}
	placeholder := "Type to filter, or type a path"
	if p.saving() {
		placeholder = "Type a name, or a path"
	}
	p.LineBox("picker/text", r, &p.typed, true, placeholder)
	if p.typed.Text() != before {
		p.follow()
	}
}

func (p *picker) entries(area widget.Rect) {
	p.Box(area, 8, p.Palette.Window)
	area = area.Inset(4)
	matches := p.listing.matches
	pressed := p.List("picker/entry", area, widget.List{
		Count:     len(matches),
		RowHeight: panel.RowHeight,
		Current:   p.current,
		Reveal:    p.reveal,
		Row:       func(i int, row widget.Rect) { p.entry(row, matches[i]) },
	})
	p.reveal = false
	if len(matches) == 0 {
		p.explainEmpty(area.Inset(10))
	}
	if pressed >= 0 {
		p.press(pressed)
	}
}

func (p *picker) press(index int) {
	entry, again := p.listing.matches[index], index == p.current && p.DoubleClick()
	p.mark(index)
	p.SetFocus("")
	if p.saving() && !entry.Folder {
		p.folder = p.listing.path
		p.typed.Set(entry.Name, true)
	}
	if again {
		p.submit()
	}
}

func (p *picker) entry(row widget.Rect, entry host.Entry) {
	const leastForDates = 400 // in a narrower row, the name needs the room
	row.Right(6)
	if !entry.Modified.IsZero() && row.W >= leastForDates {
		p.Text(row.Right(128), entry.Modified.Format("2006-01-02 15:04"), p.Muted().At(1))
	}
	size := row.Right(76)
	if entry.Folder {
		p.Icon(row.Left(32), widget.FolderIcon, p.Palette.Accent)
	} else {
		p.Icon(row.Left(32), widget.FileIcon, p.Palette.Muted)
		p.Text(size, sizeText(entry.Size), p.Muted().At(1))
	}
	p.Text(row, entry.Name, panel.Plain)
}

func sizeText(bytes int64) string {
	size, units := float64(bytes), []string{"B", "kB", "MB", "GB", "TB"}
	for size >= 999.5 && len(units) > 1 {
		size, units = size/1000, units[1:]
	}
	return fmt.Sprintf("%.3g %s", size, units[0])
}

func (p *picker) explainEmpty(area widget.Rect) {
	switch l := &p.listing; {
	case l.problem != nil:
		p.Problem(&area, l.problem)
	case l.loading:
		p.Paragraph(&area, "Reading the folder…", p.Muted())
	case l.filter != "":
		p.Paragraph(&area, "Nothing here matches.", p.Muted())
	default:
		p.Paragraph(&area, "This folder is empty.", p.Muted())
	}
}

// shortcuts lists the recent files and the usual folders.
func (p *picker) shortcuts(column *widget.Rect) {
	group := func(title string) { p.Text(column.Top(panel.RowHeight), title, panel.Bold.In(p.Palette.Accent)) }
	row := func(id string, icon widget.Icon, text, path string) bool {
		r := column.Top(panel.RowHeight)
		response := p.Row(widget.ID("picker/"+id), r, color.RGBA{}, path)
		p.Icon(r.Left(26), icon, p.Palette.Muted)
		p.Text(r, text, panel.Plain)
		return response.Clicked
	}
	if recent := p.preferences.Recent(); len(recent) > 0 && !p.saving() {
		group("Recent")
		for i, path := range recent {
			if row(fmt.Sprint("recent/", i), widget.FileIcon, filepath.Base(path), path) {
				p.try(path, false)
			}
		}
		column.Top(panel.Gap)
	}
	group("Places")
	for i, place := range p.places {
		if row(fmt.Sprint("place/", i), widget.FolderIcon, place.Name, place.Path) {
			p.enter(place.Path)
			p.SetFocus("")
		}
	}
}

func (p *picker) askToReplace(row widget.Rect) {
	path := p.replacing
	keep, replace := dialogButtons(&row)
	p.Text(row, filepath.Base(path)+" is there already. Replace it?", panel.Bold.In(p.Palette.Warning))
	if p.Button("picker/replace", replace, "Replace", "The file that is there is lost") {
		p.take(path)
	}
	kept := p.Toggle("picker/keep", keep, "Keep it", true, "Choose another name")
	if kept || p.Take(widget.Escape) {
		p.replacing = ""
	}
}
