// Package command names what a key can ask of a tab. The shell sends commands, and tabs and their panels carry them out.
package command

// A Command is what a key asks of the tab on show.
type Command struct {
	Action Action
	X, Y   int // which card, or which way
}

// An Action is a kind of command.
type Action int

// The actions.
const (
	ChooseCard Action = iota + 1 // X, from 0
	GoToLock
	Reset
	Undo
	Redo
	Copy
	SavePicture
	Orbit     // by X steps sideways, and Y upwards
	Zoom      // in by X steps
	Play      // or pause
	Step      // on by X
	ZoomPlots // of a log, in by X steps
	PanPlots  // on by X steps
	PlotAll
	Dismiss
	SendToExplore
	GoToStart // of the tab, whose name has been clicked while it is on show
	Lecture   // get ready for one, from the page on show
	FirstPage // of a lecture
	TurnPage  // of a lecture, on by X
	Blank     // a lecture's screen, or bring it back
)
