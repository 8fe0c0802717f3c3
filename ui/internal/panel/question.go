package panel

// A Question stops everything until the user answers it or cancels.
type Question struct {
	Title, Text string
	Answers     []Answer // the first is the one that loses nothing, and Enter gives it
}

// An Answer is a button, and what it does.
type Answer struct {
	Text, Hint string
	Do         func()
}
